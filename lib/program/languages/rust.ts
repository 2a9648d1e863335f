/** Rust always checks an index, and its checked build adds overflows. */
import { basename } from "../node.ts";
import { JUDGE_MEGABYTES } from "../../limits.ts";
import { asArgument } from "../files/names.ts";
import type { Build, CheckedBuild, Run, Stop } from "../types.ts";
import {
  buildVariant,
  compile,
  executableIn,
  inOrder,
  offeredByJudges,
  runTool,
} from "./compile.ts";
import { firstPlaceIn, type SourceText, sourceTextOf } from "./diagnostics.ts";
import {
  type BuildJob,
  type Language,
  STACK_BYTES,
  STACK_IN_HEX,
} from "./language.ts";

export const RUST: Language = {
  name: "Rust",
  extensions: [".rs"],
  build,
  compileError: /^.*\berror(\[\w+\])?: /m,
  systems: {
    darwin: {
      flags: [`-Clink-arg=-Wl,-stack_size,${STACK_IN_HEX}`],
      stackMegabytes: JUDGE_MEGABYTES,
    },
    windows: {
      flags: [`-Clink-arg=-Wl,--stack,${STACK_BYTES}`],
      stackMegabytes: JUDGE_MEGABYTES,
    },
  },
  stackOverflow: /^fatal runtime error: stack overflow/m,
  fullHeap: /^memory allocation of \d+ bytes failed/m,
};

const AS_JUDGED: readonly string[] = [
  "-O",
  "--crate-name=program",
  "--cfg=ONLINE_JUDGE",
];

const CHECKS: readonly string[] = ["-g", "-Coverflow-checks=on"];

/** Before Rust 1.73, the message came first, in quotes. */
const PANIC = /panicked at (?:'(.*)', .*|.*:\n(.*))/;

/** `panicked at mine.rs:3:5`, or in a stack, `at ./mine.rs:3:5`. */
const PLACES = / at (?:'.*', )?(.+):(\d+):\d+/g;

async function build(job: BuildJob): Promise<Build> {
  const source = asArgument(basename(job.source.path));
  const linkerFlags = await usesMicrosoftsLinker(job)
    ? [`-Clink-arg=/STACK:${STACK_BYTES}`]
    : job.systemFlags;
  const always = [...AS_JUDGED, ...linkerFlags];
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
  return { command: { argv: [program] }, buildChecked };
}

async function usesMicrosoftsLinker(job: BuildJob): Promise<boolean> {
  if (Deno.build.os !== "windows") return false;
  const { output } = await runTool(job, ["rustc", "-vV"]);
  return /^host: .*-msvc$/m.test(output);
}

/** Returns undefined if the run did not end in a panic. */
export function rustStop(
  { stderr }: Run,
  source: SourceText,
): Stop | undefined {
  const panic = PANIC.exec(stderr);
  if (!panic) return undefined;
  const places = [...stderr.slice(panic.index).matchAll(PLACES)]
    .map(([, path, line]) => [path, line]);
  const place = firstPlaceIn(source, places);
  return { kind: "error", error: { message: panic[1] ?? panic[2], place } };
}
