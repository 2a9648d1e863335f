/** Runs a compiler: under its default standard, and if that fails, under the others. */
import type { Context } from "../context.ts";
import { CannotRun } from "../errors.ts";
import {
  copyFile,
  replaceFile,
  withoutCarriageReturns,
} from "../files/file_system.ts";
import { executableFor, folderOf, nameOf } from "../files/paths.ts";
import { inScratch, scratchError } from "../files/scratch.ts";
import type { Snapshot } from "../files/snapshot.ts";
import { runProcess } from "../process/run_process.ts";
import { throwIfNotExecuted } from "../process/start_errors.ts";
import { SYSTEM } from "../system.ts";
import type { Command, Environment, Run } from "../types.ts";
import { firstError, lineOfFirstError, reasonIn } from "./compiler_errors.ts";

/** A source, and where it is built. */
export interface BuildJob {
  readonly source: Snapshot;
  /** An empty scratch folder for the compiler's output. */
  readonly folder: string;
  readonly context: Context;
}

/** A version or dialect of a language. */
export interface Standard {
  readonly flags: readonly string[];
  /** What the user should do if the source needs it. */
  readonly advice: string;
}

export interface Compilation {
  /** The command line, given the flags of a standard. */
  readonly argvFor: (flags: readonly string[]) => readonly string[];
  /** The flags of the standard to try first. With none, it is the compiler's default. */
  readonly firstFlags?: readonly string[];
  readonly fallback?: Fallback;
  /** By default the folder of the source's copy, so that the program holds no path of the user's. */
  readonly cwd?: string;
}

/** Tries other standards after the default has failed. Returns the results, the likeliest first. */
export type Fallback = (
  compileUnder: (standard: Standard) => Promise<Compiled>,
  first: Compiled,
) => Promise<Compiled[]>;

/** The result of one compile. */
export interface Compiled extends Standard {
  readonly succeeded: boolean;
  /** All that the compiler printed. */
  readonly messages: string;
}

/** A judge has none of the user's settings of colour and language. */
export const NO_COLOUR_OR_LOCALE: Environment = {
  NO_COLOR: "1",
  FORCE_COLOR: "",
  LANGUAGE: "",
  LC_ALL: SYSTEM.plainLocale,
};

const TOOL_SECONDS = 120;

/** The disk need not be full: MinGW's linker also says this of a path that it cannot spell. */
const NO_SPACE = "No space left on device";

/** A linker's error for a global that is over 2 GB from the code that uses it. */
const ARRAYS_TOO_LARGE =
  /relocation truncated to fit|relocation \S+ out of range/;

/** A compiler's or a linker's error that names a function such as `getchar_unlocked`. */
const UNLOCKED_MISSING =
  /(?:error:|undefined reference)[^\n]*?[`']((f?(?:getc|putc)(?:har)?|fread|fwrite|fgets|fputs)_unlocked)'/;

/** A standard that a contestant can pick from a judge's list of languages. */
export function offeredByJudges(flag: string): Standard {
  return { flags: [flag], advice: "choose that one on the judge" };
}

export function executableIn({ folder }: BuildJob, name: string): string {
  return `${folder}/${name}${SYSTEM.executableSuffix}`;
}

/** Copies the source into the build folder, and returns the path of the copy. */
export function copySource({ source, folder }: BuildJob, name: string): string {
  inScratch(() => copyFile(source.copy, `${folder}/${name}`));
  return `${folder}/${name}`;
}

/** Writes a file into the build folder, and returns its path. */
export function writeBuildFile(
  { folder }: BuildJob,
  name: string,
  text: string,
): string {
  inScratch(() => replaceFile(`${folder}/${name}`, text));
  return `${folder}/${name}`;
}

/** Throws CannotRun if the source compiles under no standard. */
export async function compile(
  job: BuildJob,
  { argvFor, firstFlags = [], fallback, cwd }: Compilation,
): Promise<Compiled> {
  const [compiler] = argvFor([]);
  const name = nameOf(job.source.path);

  async function compileUnder(standard: Standard): Promise<Compiled> {
    const run = await runTool(job, argvFor(standard.flags), { cwd });
    if (run.ending.kind === "timeout") {
      throw notCompiled(job, compiler, `It took over ${TOOL_SECONDS} s.`);
    }
    const succeeded = run.ending.kind === "success";
    return { ...standard, succeeded, messages: run.output + run.stderr };
  }

  const first = await compileUnder({ flags: firstFlags, advice: "" });
  if (first.succeeded) return first;
  if (ARRAYS_TOO_LARGE.test(first.messages)) throw arraysTooLarge(job);
  if (!fallback) throw notCompiled(job, compiler, firstError(first.messages));

  const standard = firstFlags.join(" ") || `${compiler}'s default standard`;
  job.context.note(
    `${name} fails under ${standard}; trying the others`,
    firstError(first.messages),
  );
  const others = await fallback(compileUnder, first);
  const compiled = others.find(({ succeeded }) => succeeded);
  if (!compiled) {
    const advice = adviceOnLinuxOnly(first.messages);
    throw notCompiled(job, compiler, laterError(first, others), advice);
  }
  const { flags, advice } = compiled;
  job.context.note(
    `${name} compiled only with another standard, ${
      flags.join(" ")
    }; ${advice}`,
  );
  return compiled;
}

/** Tries these standards one by one, until the source compiles. */
export function inOrder(standards: readonly Standard[]): Fallback {
  return async (compileUnder) => {
    const results: Compiled[] = [];
    for (const standard of standards) {
      const result = await compileUnder(standard);
      results.push(result);
      if (result.succeeded) break;
    }
    return results;
  };
}

/**
 * The standard whose first error comes latest is probably the one that the source was
 * written for. Returns that error, or "" if it is the default's, which was shown.
 */
function laterError(first: Compiled, others: readonly Compiled[]): string {
  const [latest] = [first, ...others]
    .sort((a, b) =>
      lineOfFirstError(b.messages) - lineOfFirstError(a.messages)
    );
  if (latest === first) return "";
  return `With ${latest.flags.join(" ")}, the first error is:\n${
    firstError(latest.messages)
  }`;
}

/** Builds the source again, with other flags. Throws CannotRun if it does not compile so. */
export async function buildVariant(
  job: BuildJob,
  name: string,
  argvFor: (output: string) => readonly string[],
  env?: Environment,
): Promise<Command> {
  const program = executableIn(job, name);
  const { ending, output, stderr } = await runTool(job, argvFor(program));
  if (ending.kind !== "success") {
    const reason = reasonIn(output + stderr);
    throw new CannotRun(
      reason ? `the compiler says "${reason}"` : "the compiler failed",
    );
  }
  return {
    argv: [program],
    files: [program],
    env: { ...NO_COLOUR_OR_LOCALE, ...env },
  };
}

export interface ToolOptions {
  readonly cwd?: string;
  readonly env?: Environment;
  readonly seconds?: number;
}

/** Runs a compiler or another build tool. */
export async function runTool(
  { source, folder, context }: BuildJob,
  argv: readonly string[],
  options: ToolOptions = {},
): Promise<Run> {
  const { cwd = folderOf(source.copy), env, seconds = TOOL_SECONDS } = options;
  const run = await runProcess({
    argv,
    cwd,
    env: { ...NO_COLOUR_OR_LOCALE, ...env, [SYSTEM.temporaryVariable]: folder },
    seconds,
  }, context);
  throwIfNotExecuted(run, argv[0], cwd, context.scratchFolder);
  const output = withoutCarriageReturns(run.output);
  const messages = output + run.stderr;
  if (run.ending.kind !== "success" && messages.includes(NO_SPACE)) {
    throw scratchError(`${argv[0]} says "${NO_SPACE}"`, messages);
  }
  return { ...run, output };
}

export function notCompiled(
  { source: { path } }: BuildJob,
  compiler: string,
  details: string,
  advice?: string,
): CannotRun {
  const command = compiler === "javac" ? "java CLASS" : executableFor(path);
  return new CannotRun(
    `${compiler} could not compile ${path}`,
    details,
    advice ??
      `If it needs other flags, build it yourself, and hunt ${command}`,
  );
}

/** Returns undefined unless an error is about a function that Linux has, and Windows lacks. */
function adviceOnLinuxOnly(messages: string): string | undefined {
  const [, name, locked] = UNLOCKED_MISSING.exec(messages) ?? [];
  if (!name || SYSTEM.hasUnlockedIo) return undefined;
  return `Linux has ${name}, so the judge does. To hunt here, use ${locked}.`;
}

function arraysTooLarge({ source }: BuildJob): CannotRun {
  return new CannotRun(
    `cannot link ${source.path}: its global arrays take over 2 GB; make them smaller`,
  );
}
