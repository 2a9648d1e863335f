/**
 * Builds dist/jebola. Arguments go to `deno compile`: a
 * task alone would put them after the script, where they become the script's.
 */
import { CONDA_VERSION } from "./conda.ts";
import { bundleInChunks, compile, compileWithConda } from "./executable.ts";

const OUTPUT = "dist/jebola";

try {
  const script = bundleInChunks();
  if (Deno.args[0] === "--conda") {
    compileWithConda(script, OUTPUT, Deno.args.slice(1));
    console.log(
      `Wrote ${OUTPUT}. Its runtime is conda-forge's Deno ${CONDA_VERSION}, an old one ` +
        "that gets no more fixes. deno task compile uses the current runtime.",
    );
  } else {
    compile(Deno.execPath(), script, OUTPUT, Deno.args);
  }
} catch (error) {
  console.error(`Cannot build the executable: ${(error as Error).message}`);
  Deno.exitCode = 1;
}
