/** The checked build of C and C++: sanitizers, and a pattern in uninitialised variables. */
import { CannotRun, ignoring } from "../errors.ts";
import { entriesOf, textOf } from "../files/file_system.ts";
import type {
  Check,
  CheckedBuild,
  Command,
  Environment,
  Run,
  Stop,
} from "../types.ts";
import { buildVariant, runTool, writeBuildFile } from "./compile.ts";
import { sourceTextOf } from "./diagnostics.ts";
import type { BuildJob } from "./language.ts";
import { sanitizerStop } from "./sanitizer_reports.ts";

/** The compiler's command line, for some more flags, an output and a source. */
export type ArgvFor = (
  flags: readonly string[],
  output: string,
  source?: string,
) => string[];

const OVERRUNS: Check = "array overruns";
const FILL: Check = "uninitialised variables";

const FLAGS: ReadonlyMap<Check, readonly string[]> = new Map([
  [OVERRUNS, ["-fsanitize=address"]],
  ["overflows", [
    "-fsanitize=undefined,float-cast-overflow",
    "-fno-sanitize-recover=all",
    // Right programs break these rules, with no harm under a judge's compiler.
    "-fno-sanitize=alignment,nonnull-attribute,vla-bound",
    // This check makes the linker need a `static const` member that was never defined.
    "-fno-sanitize=null",
    "-fsanitize-recover=shift-base", // sanitizerStop ignores a shift of a negative value
  ]],
  [FILL, ["-ftrivial-auto-var-init=pattern"]],
]);

const ALWAYS: readonly string[] = [
  "-g",
  "-D_GLIBCXX_ASSERTIONS", // an index past a vector's size, but within its capacity
];

/** How much of each block from `malloc` or `new` is filled with a pattern too. */
const HEAP_FILL_BYTES = 2 ** 26;

/** The start of the name of each file to which a sanitizer writes its report. */
const LOG = "sanitizer-log";

/** On some systems a sanitizer hangs as it starts, or sometimes crashes. */
const PROBE_SECONDS = 2;
const TRIES_AFTER_CRASH = 5;

/** A new program's first start may be slow, while the system scans it. */
const TRIES_AFTER_HANG = 2;

/** Throws CannotRun if no check works, or if the source does not compile with them. */
export async function buildSanitized(
  job: BuildJob,
  argvFor: ArgvFor,
): Promise<CheckedBuild> {
  function buildWith(
    checks: readonly Check[],
    name: string,
    level: string,
    source?: string,
  ): Promise<Command> {
    const flags = [level, ...ALWAYS, ...checks.flatMap((it) => FLAGS.get(it)!)];
    return buildVariant(
      job,
      name,
      (output) => argvFor(flags, output, source),
      environmentFor(checks, `${job.folder}/${LOG}`),
    );
  }

  const empty = writeBuildFile(job, "empty.c", "int main() { return 0; }\n");
  const all = [...FLAGS.keys()];
  const probes = await Promise.all(
    all.map((check, at) =>
      buildWith([check], `probe${at}`, "-O0", empty).catch(reasonOf)
    ),
  );
  // They run one at a time, since macOS scans new programs one at a time.
  const failures: (string | undefined)[] = [];
  for (const probe of probes) {
    failures.push(
      typeof probe === "string"
        ? probe
        : await whyItFails(job, probe).catch(reasonOf),
    );
  }
  const checks = all.filter((_, at) => !failures[at]);
  const reason = failures.find((failure) => failure);
  if (checks.length === 0) throw new CannotRun(reason!);

  // -O2 may drop more of the faulty code. But like the judged build, it may be needed to link.
  const atO1 = await buildWith(checks, "checked", "-O1")
    .catch(ignoring(CannotRun));
  const level = atO1 ? "-O1" : "-O2";
  const command = atO1 ?? await buildWith(checks, "checked", level);
  const source = sourceTextOf(job.source);
  const unfilled = checks.filter((check) => check !== FILL);
  return {
    command,
    missing: reason
      ? { checks: all.filter((check) => !checks.includes(check)), reason }
      : undefined,
    stopOf: (run) =>
      sanitizerStop(`${run.stderr}\n${takeLogs(job)}`, source) ??
        (checks.includes(OVERRUNS) ? crashWithNoReport(run) : undefined),
    buildUnfilled: checks.includes(FILL)
      ? () => buildWith(unfilled, "unfilled", level)
      : undefined,
  };
}

/** Runs an empty program that has one check. Returns undefined if that works. */
async function whyItFails(
  job: BuildJob,
  { argv, env }: Command,
): Promise<string | undefined> {
  for (let tries = 1;; tries++) {
    const run = await runTool(job, argv, { env, seconds: PROBE_SECONDS });
    if (run.ending.kind === "success") return undefined;
    if (run.ending.kind !== "crash") {
      if (tries < TRIES_AFTER_HANG) continue;
      return "an empty program hangs with it";
    }
    if (tries < TRIES_AFTER_CRASH) continue;
    const [message] = `${run.stderr}${takeLogs(job)}`.trim().split("\n");
    const cause = message.replace(/^==\d+==/, "") || run.ending.cause;
    return `an empty program stops with "${cause}"`;
  }
}

function reasonOf(error: unknown): string {
  if (error instanceof CannotRun) return error.message;
  throw error;
}

/** AddressSanitizer reports a crash of the program. So one with no report is its own. */
function crashWithNoReport({ ending }: Run): Stop | undefined {
  if (ending.kind !== "crash") return undefined;
  return { kind: "unexplained", cause: ending.cause };
}

/** Reads and removes the reports so far. A program may have closed its stderr, but not these. */
function takeLogs({ folder }: BuildJob): string {
  const paths = entriesOf(folder)
    .filter(({ name, isFile }) => isFile && name.startsWith(LOG))
    .map(({ name }) => `${folder}/${name}`);
  const text = paths.map(textOf).join("\n");
  for (const path of paths) Deno.removeSync(path);
  return text;
}

/** Each error then comes with its name and its stack, in which to find the user's line. */
function environmentFor(checks: readonly Check[], log: string): Environment {
  const both = ["abort_on_error=0", "color=never", `log_path="${log}"`];
  return {
    ASAN_OPTIONS: [
      ...both,
      "alloc_dealloc_mismatch=0",
      "detect_leaks=0",
      "handle_abort=1",
      "handle_sigill=1",
      `max_malloc_fill_size=${checks.includes(FILL) ? HEAP_FILL_BYTES : 0}`,
    ].join(":"),
    UBSAN_OPTIONS: [
      ...both,
      "print_stacktrace=1",
      "print_summary=1",
      "report_error_type=1",
    ].join(":"),
  };
}
