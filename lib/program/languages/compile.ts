/** Runs a compiler: under its default standard, and if that fails, under the others. */
import { basename, dirname, join } from "../node.ts";
import { CannotRun } from "../errors.ts";
import { withoutCarriageReturns } from "../files/file_system.ts";
import { executableFor } from "../files/names.ts";
import { inScratch, scratchError } from "../files/scratch.ts";
import { runProcess } from "../process/run_process.ts";
import { expectToWork, throwIfNotExecuted } from "../process/start_errors.ts";
import { SYSTEM } from "../system.ts";
import type { Command, Environment, Run } from "../types.ts";
import { firstError, lineOfFirstError, reasonIn } from "./compiler_errors.ts";
import type { BuildJob, Language } from "./language.ts";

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
  /** What makes the compiler print its version. By default `--version`. */
  readonly versionFlag?: string;
  /** Returns what to do about these errors, if that is known. */
  readonly adviceOn?: (messages: string) => string | undefined;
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
  /relocation truncated to fit|(relocation \S+|ADRP|RIP relative reference) out of range/;

/** A standard that a contestant can pick from a judge's list of languages. */
export function offeredByJudges(flag: string): Standard {
  return { flags: [flag], advice: "choose that one on the judge" };
}

export function executableIn({ folder }: BuildJob, name: string): string {
  return join(folder, name + SYSTEM.executableSuffix);
}

/** Writes a file into the build folder, and returns its path. */
export function writeBuildFile(
  { folder }: BuildJob,
  name: string,
  text: string,
): string {
  const path = join(folder, name);
  inScratch(() => Deno.writeTextFileSync(path, text));
  return path;
}

/** Throws CannotRun if the source compiles under no standard. */
export async function compile(
  job: BuildJob,
  compilation: Compilation,
): Promise<Compiled> {
  const { argvFor, firstFlags = [], fallback, cwd } = compilation;
  const { versionFlag = "--version", adviceOn } = compilation;
  const [compiler] = argvFor([]);
  const name = basename(job.source.path);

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
  await expectCompilerToWork(job, [compiler, versionFlag]);
  const error = firstError(first.messages, job.language);
  if (!fallback) throw notCompiled(job, compiler, error);

  const standard = firstFlags.join(" ") || `${compiler}'s default standard`;
  job.context.note(
    `${name} fails under ${standard}; trying the others`,
    error,
  );
  const others = await fallback(compileUnder, first);
  const compiled = others.find(({ succeeded }) => succeeded);
  if (!compiled) {
    const later = laterError(first, others, job.language);
    throw notCompiled(job, compiler, later, adviceOn?.(first.messages));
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
function laterError(
  first: Compiled,
  others: readonly Compiled[],
  language: Language,
): string {
  const lineOf = ({ messages }: Compiled): number =>
    lineOfFirstError(messages, language);
  const [latest] = [first, ...others].sort((a, b) => lineOf(b) - lineOf(a));
  if (latest === first) return "";
  return `With ${latest.flags.join(" ")}, the first error is:\n${
    firstError(latest.messages, language)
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
    const reason = reasonIn(output + stderr, job.language);
    throw new CannotRun(
      reason ? `the compiler says "${reason}"` : "the compiler failed",
    );
  }
  return { argv: [program], env: { ...NO_COLOUR_OR_LOCALE, ...env } };
}

interface ToolOptions {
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
  const { cwd = dirname(source.copy), env, seconds = TOOL_SECONDS } = options;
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

/** Throws CannotRun if the compiler cannot even print its version, so that no source is blamed. */
export async function expectCompilerToWork(
  job: BuildJob,
  argv: readonly string[],
  env?: Environment,
): Promise<void> {
  expectToWork(await runTool(job, argv, { env }), argv[0]);
}

export function notCompiled(
  { source: { path } }: BuildJob,
  compiler: string,
  details: string,
  advice: string = buildItYourself(executableFor(path)),
): CannotRun {
  return new CannotRun(
    `${compiler} could not compile ${path}`,
    details,
    advice,
  );
}

export function buildItYourself(command: string): string {
  return `If it needs other flags or files, build it yourself, and hunt ${command}`;
}

function arraysTooLarge({ source }: BuildJob): CannotRun {
  return new CannotRun(
    `cannot link ${source.path}: its global arrays take over 2 GB; make them smaller`,
  );
}
