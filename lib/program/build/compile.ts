/** Runs a compiler, under each standard that a judge offers until one serves. */
import { executableFor, folderOf, IS_WINDOWS, nameOf } from "../files/paths.ts";
import { copyFile } from "../files/file_system.ts";
import { runProcess } from "../process/run_process.ts";
import { throwIfNotExecuted } from "../process/start_errors.ts";
import { CannotRun } from "../errors.ts";
import type { Run } from "../types.ts";
import { type Context, inScratch, scratchError } from "../context.ts";

/** A source, and where it is built. */
export interface BuildJob {
  /** As the user wrote it. */
  readonly source: string;
  /** An empty folder for all that is made of it. */
  readonly folder: string;
  readonly context: Context;
}

export interface Compilation {
  /** The command, given the flags of a standard. The compiler's own has none. */
  readonly argvFor: (standard: readonly string[]) => readonly string[];
  /** The flags to try next, the likeliest first. */
  readonly otherStandards?: readonly string[];
  /** By default the source's own folder, so that no path of the user's is built in. */
  readonly cwd?: string;
}

export interface Compiled {
  readonly standard: readonly string[];
  /** What the compiler said. */
  readonly messages: string;
}

/** A judge has none of the user's settings of colour and language. */
export const NO_COLOUR_OR_LOCALE: Readonly<Record<string, string>> = {
  NO_COLOR: "1",
  FORCE_COLOR: "",
  LANGUAGE: "",
  LC_ALL: Deno.build.os === "linux" ? "C.UTF-8" : "C",
};

const TOOL_SECONDS = 120;

/** The start of an error, in any of the compilers but Go's, which says nothing else. */
const ERROR = /^.*\b(error|Error|Fatal)(\[\w+\])?: /m;

export function executableIn({ folder }: BuildJob, name: string): string {
  return `${folder}/${name}${IS_WINDOWS ? ".exe" : ""}`;
}

/** Copies the source into the build folder, and returns the path of the copy. */
export function copySource({ source, folder }: BuildJob, name: string): string {
  inScratch(() => copyFile(source, `${folder}/${name}`));
  return `${folder}/${name}`;
}

export async function compile(
  job: BuildJob,
  { argvFor, otherStandards = [], cwd }: Compilation,
): Promise<Compiled> {
  const failures: Compiled[] = [];
  for (const standard of [[], ...otherStandards.map((flag) => [flag])]) {
    const run = await runTool(job, argvFor(standard), cwd);
    const compiled = { standard, messages: run.output + run.stderr };
    if (run.ending.kind === "success") {
      if (standard.length > 0) noteStandard(job, standard);
      return compiled;
    }
    failures.push(compiled);
    if (run.ending.kind === "timeout") break;
  }
  // Under the standard that the source was written for, the first error is the latest.
  const [farthest] = failures.sort((a, b) => errorLine(b) - errorLine(a));
  throw notCompiled(job, argvFor([])[0], farthest.messages);
}

/** Runs a compiler or another build tool. */
export async function runTool(
  { source, folder, context }: BuildJob,
  argv: readonly string[],
  cwd: string = `${folderOf(source)}/`,
): Promise<Run> {
  const env = { ...NO_COLOUR_OR_LOCALE, TMPDIR: folder };
  const options = { argv, cwd, env, seconds: TOOL_SECONDS };
  const run = await runProcess(options, context);
  throwIfNotExecuted(run, argv[0], cwd, context.scratchFolder);
  return run;
}

export function notCompiled(
  { source }: BuildJob,
  compiler: string,
  messages: string,
): CannotRun {
  if (/No space left on device/.test(messages)) {
    return scratchError("it is full");
  }
  const command = compiler === "javac" ? "java CLASS" : executableFor(source);
  return new CannotRun(
    `${compiler} could not compile ${source}`,
    firstError(messages),
    `If it needs other flags, build it yourself, and hunt ${command}`,
  );
}

function noteStandard(
  { source, context }: BuildJob,
  standard: readonly string[],
): void {
  context.note(
    `${nameOf(source)} compiled only with another standard, ${standard}; ` +
      "choose that one on the judge",
  );
}

/** From the first error, up to the next. */
function firstError(messages: string): string {
  const start = Math.max(0, messages.search(ERROR));
  const [first, ...rest] = messages.slice(start).split("\n");
  const next = rest.findIndex((line) => ERROR.test(line));
  const isBare = !/[:(]\d+/.test(first); // a linker names its cause above that
  if (isBare && start > 0 && !/-->/.test(rest[0])) return messages;
  return [first, ...next < 0 ? rest : rest.slice(0, next)].join("\n");
}

/** The line of the first error. One in a system header, which has a path, counts as 0. */
function errorLine({ messages }: Compiled): number {
  const place = /^[^/\n]*?[:(](\d+)[:,]/m.exec(firstError(messages));
  return Number(place?.[1] ?? 0);
}
