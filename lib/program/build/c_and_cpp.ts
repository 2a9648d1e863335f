/** Builds C and C++ as a judge does, and again with sanitizers to explain a failure. */
import { textOf } from "../files/file_system.ts";
import { asArgument, nameOf } from "../files/paths.ts";
import type { Command, Diagnostic, Environment, StderrOf } from "../types.ts";
import {
  type BuildJob,
  compile,
  executableIn,
  type Fallback,
  inOrder,
  offeredByJudges,
  runTool,
  type Standard,
} from "./compile.ts";
import { otherCppStandards } from "./cpp_standards.ts";
import { sanitizerError, warningsIn } from "./diagnostics.ts";

const C_STANDARDS: readonly Standard[] = [
  offeredByJudges("-std=c99"),
  {
    // How GCC 13 compiles by default. Later versions refuse old C, such as a bare `main()`.
    flags: ["-std=gnu17", "-fpermissive"],
    advice: "a judge with GCC 14 or later may refuse it",
  },
];

/** A judge's flags, and warnings, which do not change the program. */
const AS_JUDGED: readonly string[] = ["-O2", "-Wall", "-Wempty-body"];

const SANITIZED: readonly string[] = [
  "-g",
  "-fsanitize=address,undefined,float-cast-overflow",
  "-fno-sanitize-recover=all",
  "-D_GLIBCXX_ASSERTIONS", // an index past a vector's size, but within its capacity
];

/** Each error then comes with its stack, in which to find the user's line. */
const SANITIZER_ENV: Environment = {
  ASAN_OPTIONS:
    "detect_leaks=0:handle_abort=1:hard_rss_limit_mb=2048:color=never",
  UBSAN_OPTIONS: "print_stacktrace=1:color=never",
};

export function buildCpp(job: BuildJob): Promise<Command> {
  return buildWith(["g++", "-x", "c++"], otherCppStandards(job), job);
}

export function buildC(job: BuildJob): Promise<Command> {
  return buildWith(["gcc", "-x", "c"], inOrder(C_STANDARDS), job);
}

async function buildWith(
  compiler: readonly string[],
  fallback: Fallback,
  job: BuildJob,
): Promise<Command> {
  const file = nameOf(job.source);
  function argvFor(flags: readonly string[], output: string): string[] {
    const files = ["-o", output, asArgument(file), "-lm"];
    return [...compiler, ...flags, "-DONLINE_JUDGE", ...files];
  }

  // Two standards may be compiled at once, so each has its own output.
  const programFor = (flags: readonly string[]): string =>
    executableIn(job, `program${flags.join("")}`);
  const compiled = await compile(job, {
    argvFor: (flags) => argvFor([...AS_JUDGED, ...flags], programFor(flags)),
    fallback,
  });

  async function diagnose(stderrOf: StderrOf): Promise<Diagnostic[]> {
    const source = { file, lines: textOf(job.source).split(/\r\n|\r|\n/) };
    const warnings = warningsIn(compiled.messages, source);
    const checked = executableIn(job, "sanitized");
    const flags = [...SANITIZED, ...compiled.flags];
    const { ending } = await runTool(job, argvFor(flags, checked));
    if (ending.kind !== "success") return warnings; // the sanitizers are missing
    const argv = [checked];
    const stderr = await stderrOf({ argv, files: argv, env: SANITIZER_ENV });
    const error = sanitizerError(stderr, source);
    return error ? [error, ...warnings] : warnings;
  }
  const program = programFor(compiled.flags);
  return { argv: [program], files: [program], diagnose };
}
