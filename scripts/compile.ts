/**
 * Compiles dist/chunks to an executable. Arguments go to `deno compile`: a
 * task alone would put them after the script, where they become the script's.
 */
import { CONDA_VERSION } from "./conda.ts";
import { CHUNKED_MAIN, compile, compileWithConda } from "./executable.ts";

/** Where a first argument that asks for conda-forge's Deno puts the result. */
const CONDA_OUTPUTS = new Map([
  ["--conda", "dist/jebola"],
  ["--smoke", "dist/smoke/jebola"],
]);

try {
  const output = CONDA_OUTPUTS.get(Deno.args[0]);
  if (output) {
    compileWithConda(CHUNKED_MAIN, output, Deno.args.slice(1));
    console.log(
      `Wrote ${output}. Its runtime is conda-forge's Deno ${CONDA_VERSION}, an old one ` +
        "that gets no more fixes. deno task compile uses the current runtime.",
    );
  } else {
    compile(Deno.execPath(), CHUNKED_MAIN, "dist/jebola", Deno.args);
  }
} catch (error) {
  console.error(`Cannot build the executable: ${(error as Error).message}`);
  Deno.exitCode = 1;
}
