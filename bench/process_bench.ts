/** Whole processes. Without the permissions that they need, they are left out. */
import { NAMES } from "./inputs.ts";

const permitted = (["run", "read", "write"] as const)
  .every((name) => Deno.permissions.querySync({ name }).state === "granted");

if (permitted) {
  const { deno, inputFile, MAIN, scratchFile } = await import("./processes.ts");
  const empty = scratchFile("empty.ts", "");
  const options = { group: "whole process, N = 1000000", n: 5, warmup: 1 };
  Deno.bench("empty script", { ...options, baseline: true }, () => {
    deno("run", "--allow-read", empty);
  });
  for (const name of NAMES) {
    const input = inputFile(name, 1_000_000);
    Deno.bench(
      name,
      options,
      () => void deno("run", "--allow-read", MAIN, input),
    );
  }
} else {
  console.log(
    "Whole processes need permissions: run `deno task bench` to time them too.",
  );
}
