/** Pascal, with Free Pascal. */
import { basename } from "../node.ts";
import { JUDGE_MEGABYTES } from "../../limits.ts";
import { asArgument } from "../files/names.ts";
import type { Build, CheckedBuild, Command, Run, Stop } from "../types.ts";
import {
  buildVariant,
  compile,
  executableIn,
  inOrder,
  type Standard,
} from "./compile.ts";
import { firstPlaceIn, type SourceText, sourceTextOf } from "./diagnostics.ts";
import { type BuildJob, type Language, STACK_IN_HEX } from "./language.ts";

export const PASCAL: Language = {
  name: "Pascal",
  extensions: [".pas", ".pp"],
  otherExtensions: [".inc"],
  build,
  compileError: /^.*\b(Error|Fatal): /m,
  systems: {
    darwin: {
      flags: ["-k-stack_size", `-k${STACK_IN_HEX}`],
      stackMegabytes: JUDGE_MEGABYTES,
    },
    windows: { flags: ["-Cs67107839"], stackMegabytes: 64 }, // the most that fpc accepts
  },
  stackOverflow: /^(Runtime error 202 |EStackOverflow: )/m,
  fullHeap: /^(Runtime error 203 |EOutOfMemory: )/m,
};

/** Range checks, overflow checks, and line numbers in a run-time error. */
const CHECKS: readonly string[] = ["-Cr", "-Co", "-gl"];

/** Fills local variables with a pattern. */
const FILL = "-gt";

/** A program that uses SysUtils gets an exception in place of a number. */
const RUN_TIME_ERROR = /^Runtime error (\d+) at |^E\w+: (.*)/m;

const ERROR_NAMES: Readonly<Record<string, string>> = {
  200: "Division by zero",
  201: "Range check error",
  202: "Stack overflow",
  203: "Out of memory",
  215: "Arithmetic overflow",
  216: "Access violation",
};

/** `$0000000000401170  main,  line 9 of mine.pas`. */
const PLACES = /line (\d+) of (.+)$/gm;

const EXHAUSTED = /^(Stack overflow|Out of memory)/;

async function build(job: BuildJob): Promise<Build> {
  const source = asArgument(basename(job.source.path));
  function argvFor(flags: readonly string[], output: string): string[] {
    const files = [`-FE${job.folder}`, `-o${output}`, source];
    return [
      "fpc",
      "-dONLINE_JUDGE",
      ...job.systemFlags,
      ...flags,
      ...files,
    ];
  }

  const program = executableIn(job, "program");
  const { flags: mode } = await compile(job, {
    argvFor: (mode) => argvFor(["-O2", ...mode], program),
    fallback: inOrder(["objfpc", "delphi"].map(pascalMode)),
    versionFlag: "-iV",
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
  return { command: { argv: [program] }, buildChecked };
}

/** Judges offer no choice of mode, so the source must name its own. */
function pascalMode(mode: string): Standard {
  return {
    flags: [`-M${mode}`],
    advice: `for the judge, put {$mode ${mode}} at its top`,
  };
}

/** Returns undefined if the run did not end in a run-time error. */
export function pascalStop(
  { ending, stderr, output }: Run,
  source: SourceText,
): Stop | undefined {
  if (ending.kind !== "crash") return undefined;
  const messages = `${stderr}\n${output}`;
  const error = RUN_TIME_ERROR.exec(messages);
  // The report goes to the program's output, which may be lost. Its number is the exit status.
  const [, number = ending.cause.replace("exit status ", ""), exception] =
    error ?? [];
  const message = exception ?? ERROR_NAMES[number] ??
    (error && `Runtime error ${number}`);
  if (!message) return undefined;
  const places = [...messages.slice(error?.index).matchAll(PLACES)]
    .map(([, line, path]) => [path, line]);
  return {
    kind: EXHAUSTED.test(message) ? "exhausted" : "error",
    error: { message, place: firstPlaceIn(source, places) },
  };
}
