/** Builds Rust. It always checks an index, and its checked build adds overflows. */
import { asArgument, nameOf } from "../files/paths.ts";
import { SYSTEM } from "../system.ts";
import type { Build, CheckedBuild } from "../types.ts";
import {
  type BuildJob,
  buildVariant,
  compile,
  executableIn,
  inOrder,
  offeredByJudges,
  runTool,
} from "./compile.ts";
import { sourceTextOf } from "./diagnostics.ts";
import { rustStop } from "./run_time_errors.ts";

const AS_JUDGED: readonly string[] = [
  "-O",
  "--crate-name=program",
  "--cfg=ONLINE_JUDGE",
];

const CHECKS: readonly string[] = ["-g", "-Coverflow-checks=on"];

export async function buildRust(job: BuildJob): Promise<Build> {
  const source = asArgument(nameOf(job.source.path));
  const always = [...AS_JUDGED, ...await systemFlags(job)];
  function argvFor(
    // rustc's default edition is its oldest, and judges offer 2021.
    [edition = "--edition=2021"]: readonly string[],
    output: string,
  ): string[] {
    return ["rustc", ...always, edition, "-o", output, source];
  }

  const program = executableIn(job, "program");
  const { flags } = await compile(job, {
    argvFor: (flags) => argvFor(flags, program),
    fallback: inOrder(
      [2024, 2018, 2015].map((year) => offeredByJudges(`--edition=${year}`)),
    ),
  });

  async function buildChecked(): Promise<CheckedBuild> {
    const command = await buildVariant(
      job,
      "checked",
      (output) => [...argvFor(flags, output), ...CHECKS],
      { RUST_BACKTRACE: "1" }, // `sum()` panics in the library, so the line is in the stack
    );
    const text = sourceTextOf(job.source);
    return { command, stopOf: (run) => rustStop(run, text) };
  }
  return {
    command: { argv: [program], files: [program] },
    stackMegabytes: SYSTEM.stackMegabytes.rustc,
    buildChecked,
  };
}

/** rustc is asked which linker it uses only on a system that has a choice. */
async function systemFlags(job: BuildJob): Promise<readonly string[]> {
  const { "rustc": usual, "rustc for MSVC": forMsvc } = SYSTEM.flags;
  if (forMsvc.length === 0) return usual;
  const { output } = await runTool(job, ["rustc", "-vV"]);
  return /^host: .*-msvc$/m.test(output) ? forMsvc : usual;
}
