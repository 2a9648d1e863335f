/** Builds C and C++: as a judge does, and again with sanitizers when asked why. */
import { sanitizerError, warningsIn } from "./diagnostics.ts";
import type { Command, Diagnostic, StderrOf } from "../types.ts";
import { type BuildJob, compile, executableIn, runTool } from "./compile.ts";
import { textOf } from "../files/file_system.ts";
import { asArgument, nameOf } from "../files/paths.ts";

/** Those that Luogu offers. */
const CPP_STANDARDS: readonly string[] = [20, 14, 23, 17, 11, 98]
  .map((year) => `-std=c++${year}`);

const C_STANDARDS: readonly string[] = ["-std=c99"];

/** Warnings change no code. */
const AS_JUDGED: readonly string[] = ["-O2", "-Wall", "-Wempty-body"];

const SANITIZED: readonly string[] = [
  "-g",
  "-fsanitize=address,undefined,float-cast-overflow",
  "-fno-sanitize-recover=all",
  "-D_GLIBCXX_ASSERTIONS", // an index past a vector's size, but within its capacity
];

/** Each error then comes with its stack, in which to find the user's line. */
const SANITIZER_ENV: Readonly<Record<string, string>> = {
  ASAN_OPTIONS:
    "detect_leaks=0:handle_abort=1:hard_rss_limit_mb=2048:color=never",
  UBSAN_OPTIONS: "print_stacktrace=1:color=never",
};

export function buildCpp(job: BuildJob): Promise<Command> {
  return buildWith(["g++", "-x", "c++"], CPP_STANDARDS, job);
}

export function buildC(job: BuildJob): Promise<Command> {
  return buildWith(["gcc", "-x", "c"], C_STANDARDS, job);
}

async function buildWith(
  compiler: readonly string[],
  otherStandards: readonly string[],
  job: BuildJob,
): Promise<Command> {
  const file = nameOf(job.source);
  function argvFor(flags: readonly string[], output: string): string[] {
    const files = ["-o", output, asArgument(file), "-lm"];
    return [...compiler, ...flags, "-DONLINE_JUDGE", ...files];
  }

  const program = executableIn(job, "program");
  const { standard, messages } = await compile(job, {
    argvFor: (standard) => argvFor([...AS_JUDGED, ...standard], program),
    otherStandards,
  });

  async function diagnose(stderrOf: StderrOf): Promise<Diagnostic[]> {
    const source = { file, lines: textOf(job.source).split(/\r\n|\r|\n/) };
    const warnings = warningsIn(messages, source);
    const checked = executableIn(job, "sanitized");
    const flags = [...SANITIZED, ...standard];
    const { ending } = await runTool(job, argvFor(flags, checked));
    if (ending.kind !== "success") return warnings; // the sanitizers are missing
    const argv = [checked];
    const stderr = await stderrOf({ argv, files: argv, env: SANITIZER_ENV });
    const error = sanitizerError(stderr, source);
    return error ? [error, ...warnings] : warnings;
  }
  return { argv: [program], files: [program], diagnose };
}
