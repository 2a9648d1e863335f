/** Recognises a stack overflow or a full heap, by what each language prints. */
import type { Language } from "./languages/language.ts";
import { LANGUAGES, runtimeNamed } from "./languages/languages.ts";
import { NATIVE_STACK_OVERFLOWS } from "./process/exit_status.ts";
import type { ProcessRun } from "./process/run_process.ts";
import type { BadEnding, Command, Ending, Run } from "./types.ts";

export function withLanguageEnding(run: ProcessRun, command: Command): Run {
  return {
    ...run,
    ending: endingOf(run, command),
    threadEnding: endingOfThread(run.stderr),
  };
}

/** A stack that overflows passes the memory limit only as the program crashes, so that is a crash. */
function endingOf(run: ProcessRun, command: Command): Ending {
  const { ending, stderr, isOverMemoryLimit } = run;
  if (ending.kind === "crash") {
    if (mayHaveFilledStack(run)) return ending;
    if (reports("fullHeap", stderr)) return { kind: "too much memory" };
  }
  if (!isOverMemoryLimit) return ending;
  const cause = runtimeNamed(command.argv[0])?.explainMemory?.(command);
  return { kind: "too much memory", cause };
}

/** Returns undefined unless a thread has died of a stack overflow or a full heap. */
function endingOfThread(stderr: string): BadEnding | undefined {
  if (!reports("threadError", stderr)) return undefined;
  if (reports("stackOverflow", stderr)) {
    return { kind: "crash", cause: "a stack overflow in a thread" };
  }
  if (reports("fullHeap", stderr)) return { kind: "too much memory" };
}

/** Whether a run crashed in a way that a stack overflow would cause. */
export function mayHaveFilledStack({ ending, stderr, output }: Run): boolean {
  const isNative = ending.kind === "crash" &&
    NATIVE_STACK_OVERFLOWS.includes(ending.cause);
  return isNative || reports("stackOverflow", `${stderr}\n${output}`);
}

/** Whether a run met its language's default limit on calls, which the judge has too. */
export function isAtDefaultRecursionLimit(
  { stderr }: Run,
  texts: readonly string[],
): boolean {
  return LANGUAGES.some(({ recursionLimit: limit }) =>
    limit?.error.test(stderr) &&
    !texts.some((text) => text.includes(limit.raisedBy))
  );
}

/** A command may be in any language, so the messages of all of them count. */
function reports(
  message: keyof Pick<Language, "stackOverflow" | "fullHeap" | "threadError">,
  text: string,
): boolean {
  return LANGUAGES.some((language) => language[message]?.test(text));
}
