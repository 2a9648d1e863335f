/** What `jebola plan` and `jebola check` do, once they have read the towns. */
import { minimumDeaths, replay, solve } from "../lib/mod.ts";
import { formatRoute } from "../lib/route/notation.ts";
import { parseRoute } from "../lib/route/parse.ts";
import { JUDGES_TOWNS, road } from "./inputs.ts";
import { slowBench } from "./slow.ts";

function plan(patients: Uint32Array): string {
  return [...formatRoute(solve(patients).days)].join("");
}

for (const towns of [JUDGES_TOWNS, 100_000]) {
  const randomRoad = (): Uint32Array => road("uniform", towns);
  slowBench(`route of ${towns} towns: plan it, as text`, randomRoad, plan);
  slowBench(
    `route of ${towns} towns: check that text`,
    () => ({ patients: randomRoad(), route: plan(randomRoad()) }),
    ({ patients, route }) => {
      const verdict = replay(patients, parseRoute(route));
      if (verdict.legal && verdict.deaths === minimumDeaths(patients)) return;
      throw new Error("The planned route is not optimal");
    },
  );
}
