/** Builds Pascal, with Free Pascal. */
import { asArgument, nameOf } from "../files/paths.ts";
import { SYSTEM } from "../system.ts";
import type { Build, CheckedBuild, Command } from "../types.ts";
import {
  type BuildJob,
  buildVariant,
  compile,
  executableIn,
  inOrder,
  type Standard,
} from "./compile.ts";
import { sourceTextOf } from "./diagnostics.ts";
import { pascalStop } from "./run_time_errors.ts";

/** Range checks, overflow checks, and line numbers in a run-time error. */
const CHECKS: readonly string[] = ["-Cr", "-Co", "-gl"];

/** Fills local variables with a pattern. */
const FILL = "-gt";

export async function buildPascal(job: BuildJob): Promise<Build> {
  const source = asArgument(nameOf(job.source.path));
  function argvFor(flags: readonly string[], output: string): string[] {
    const files = [`-FE${job.folder}`, `-o${output}`, source];
    return ["fpc", "-dONLINE_JUDGE", ...SYSTEM.flags.fpc, ...flags, ...files];
  }

  const program = executableIn(job, "program");
  const { flags: mode } = await compile(job, {
    argvFor: (mode) => argvFor(["-O2", ...mode], program),
    fallback: inOrder(["objfpc", "delphi"].map(pascalMode)),
  });

  function buildWith(
    flags: readonly string[],
    name: string,
  ): Promise<Command> {
    return buildVariant(
      job,
      name,
      (output) => argvFor([...flags, ...mode], output),
    );
  }

  async function buildChecked(): Promise<CheckedBuild> {
    const text = sourceTextOf(job.source);
    return {
      command: await buildWith([...CHECKS, FILL], "checked"),
      stopOf: (run) => pascalStop(run, text),
      buildUnfilled: () => buildWith(CHECKS, "unfilled"),
    };
  }
  return {
    command: { argv: [program], files: [program] },
    stackMegabytes: SYSTEM.stackMegabytes.fpc,
    buildChecked,
  };
}

/** Judges offer no choice of mode, so the source must name its own. */
function pascalMode(mode: string): Standard {
  return {
    flags: [`-M${mode}`],
    advice: `for the judge, put {$mode ${mode}} at its top`,
  };
}
