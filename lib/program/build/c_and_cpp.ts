/** Builds C and C++: as a judge does, and again with sanitizers when asked why. */
import { sanitizerError, warningsIn } from "./diagnostics.ts";
import type { Clue, Command, ErrorsOf } from "../command.ts";
import { compile, executableIn, runTool, type Site } from "./compile.ts";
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

export function buildCpp(site: Site): Promise<Command> {
  return buildWith(["g++", "-x", "c++"], CPP_STANDARDS, site);
}

export function buildC(site: Site): Promise<Command> {
  return buildWith(["gcc", "-x", "c"], C_STANDARDS, site);
}

async function buildWith(
  compiler: readonly string[],
  otherStandards: readonly string[],
  site: Site,
): Promise<Command> {
  const file = nameOf(site.source);
  function commandLine(flags: readonly string[], output: string): string[] {
    const files = ["-o", output, asArgument(file), "-lm"];
    return [...compiler, ...flags, "-DONLINE_JUDGE", ...files];
  }

  const program = executableIn(site, "program");
  const { standard, messages } = await compile(site, {
    commandLine: (standard) =>
      commandLine([...AS_JUDGED, ...standard], program),
    otherStandards,
  });

  async function inspect(errorsOf: ErrorsOf): Promise<Clue[]> {
    const source = { file, lines: textOf(site.source).split(/\r\n|\r|\n/) };
    const warnings = warningsIn(messages, source);
    const checked = executableIn(site, "sanitized");
    const flags = [...SANITIZED, ...standard];
    const { ending } = await runTool(site, commandLine(flags, checked));
    if (ending.kind !== "success") return warnings; // the sanitizers are missing
    const words = [checked];
    const errors = await errorsOf({ words, files: words, env: SANITIZER_ENV });
    const error = sanitizerError(errors, source);
    return error ? [error, ...warnings] : warnings;
  }
  return { words: [program], files: [program], inspect };
}
