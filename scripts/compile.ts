/**
 * Compiles dist/jebola.js to an executable. Arguments go to `deno compile`: a
 * task alone would put them after the script, where they become the script's.
 */
import { PERMISSION_FLAGS } from "../lib/cli/permissions.ts";
import { removeIfPresent } from "../lib/program/files/file_system.ts";
import { CONDA_VERSION, withCondaDeno } from "./conda.ts";

/** Where a first argument that asks for conda-forge's Deno puts the result. */
const CONDA_OUTPUTS = new Map([
  ["--conda", "dist/jebola"],
  ["--smoke", "dist/smoke/jebola"],
]);

const NO_RUNTIME = `Deno must download its runtime once, and could not. Either:
- run deno task compile:conda, which takes an older runtime from conda-forge;
- connect to the network, and run this task again;
- set DENORT_BIN to the path of a denort of the same version as Deno; or
- use the bundle, which is ready: deno run --allow-read dist/jebola.js`;

function compile(
  deno: string,
  output: string,
  flags: string[],
  env: Record<string, string> = {},
): void {
  const fixed = ["--no-config", "--no-lock", "--no-check", ...PERMISSION_FLAGS];
  const { success, stderr } = new Deno.Command(deno, {
    args: ["compile", ...fixed, "--output", output, ...flags, "dist/jebola.js"],
    env,
    stdout: "inherit",
  }).outputSync();
  const report = new TextDecoder().decode(stderr).trimEnd();
  if (report) console.error(report);
  if (success) return;
  const isDownload = /error.*https?:\S*denort/s.test(report);
  throw new Error(isDownload ? NO_RUNTIME : "compile failed");
}

function compileWithConda(output: string, flags: string[]): void {
  if (flags.some((flag) => flag.startsWith("--target"))) {
    throw new Error(
      "conda-forge's Deno builds only for this system; --target needs deno task compile",
    );
  }
  withCondaDeno((deno) => {
    removeIfPresent(output); // this Deno will not replace what a newer one built
    compile(deno, output, flags, {
      DENORT_BIN: deno,
      DENO_NO_UPDATE_CHECK: "1",
    });
  });
  // That Deno leaves it writable by everyone.
  if (Deno.build.os !== "windows") Deno.chmodSync(output, 0o755);
  console.log(
    `Wrote ${output}. Its runtime is conda-forge's Deno ${CONDA_VERSION}, an old one ` +
      "that gets no more fixes. deno task compile uses the current runtime.",
  );
}

try {
  const condaOutput = CONDA_OUTPUTS.get(Deno.args[0]);
  if (condaOutput) compileWithConda(condaOutput, Deno.args.slice(1));
  else compile(Deno.execPath(), "dist/jebola", Deno.args);
} catch (error) {
  console.error(`Cannot build the executable: ${(error as Error).message}`);
  Deno.exitCode = 1;
}
