import { minimumDeaths } from "../lib/mod.ts";
import { NAMES, road, TWELVE } from "./inputs.ts";
import { plainSweep } from "./plain_sweep.ts";

for (const name of TWELVE) {
  const patients = road(name, 3000);
  const group = `${name}, N = 3000`;
  Deno.bench("plain sweep", { group, baseline: true }, () => {
    plainSweep(patients);
  });
  Deno.bench("jebola", { group }, () => void minimumDeaths(patients));
}

for (const name of NAMES) {
  for (const towns of [100_000, 1_000_000]) {
    const patients = road(name, towns);
    const options = {
      group: `${name}, growth`,
      baseline: towns === 100_000,
      n: 2,
      warmup: 1,
    };
    Deno.bench(`N = ${towns}`, options, () => void minimumDeaths(patients));
  }
}
