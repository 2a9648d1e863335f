/** Decides how a run ended, from its exit status, its memory and its standard error. */
import type { BadEnding, Ending, Run } from "../types.ts";

export const PYTHON_RECURSION_ERROR: RegExp = /^RecursionError: /m;

/** What each runtime prints when its stack overflows. Native code gets SIGSEGV. */
const STACK_OVERFLOW: readonly RegExp[] = [
  /java\.lang\.StackOverflowError/,
  PYTHON_RECURSION_ERROR,
  /^ValueError: size not valid: /m, // Python, if the system refuses a thread's stack
  /RangeError: Maximum call stack size exceeded/, // Node and Deno
  /^fatal (runtime )?error: stack overflow/m, // Rust and Go
  /^(Runtime error 202 |EStackOverflow: )/m, // Pascal
];

/** What each prints when it cannot allocate on the heap. */
const HEAP_IS_FULL: readonly RegExp[] = [
  /OutOfMemoryError(: Java heap space|: GC overhead| thrown from)/,
  /^MemoryError\b/m, // Python
  /JavaScript (heap )?out of memory|Array buffer allocation failed/,
  /std::bad_alloc/,
  /^memory allocation of \d+ bytes failed/m, // Rust
  /^fatal error: (runtime: )?out of memory/m, // Go
  /^(Runtime error 203 |EOutOfMemory: )/m, // Pascal
];

/** How Java and Python report an error that ends one thread. */
const THREAD_ERROR = /^Exception(: .*)? in thread /m;

/** The exit status of a shell whose last command got SIGSEGV. */
const SEGV_IN_SHELL = 139;

const NATIVE_STACK_OVERFLOW = "a stack overflow";
const CTRL_C = "Ctrl-C";
export const MISSING_LIBRARY: string = "a missing DLL";
export const WRONG_LIBRARY: string = "a wrong DLL";

/** Windows has no signals. A crash gives one of these exit statuses, which Unix cannot. */
const CRASH_NAMES: ReadonlyMap<number, string> = new Map([
  [0xC0000005, "an access violation"],
  [0xC000001D, "an illegal instruction"],
  [0xC000007B, WRONG_LIBRARY], // one for another architecture
  [0xC0000094, "a division by zero"],
  [0xC0000095, "an integer overflow"],
  [0xC00000FD, NATIVE_STACK_OVERFLOW],
  [0xC0000135, MISSING_LIBRARY],
  [0xC0000139, WRONG_LIBRARY], // one that lacks a function
  [0xC000013A, CTRL_C],
  [0xC0000374, "a corrupted heap"],
  [0xC0000409, "an abort"],
]);

/**
 * The ending of a run that exited by itself. A stack that overflows passes the memory
 * limit only as the program crashes, so a crash takes precedence over `overLimit`.
 */
export function endingOf(
  status: Deno.CommandStatus,
  stderr: string,
  overLimit?: Ending,
): Ending {
  if (status.success) return overLimit ?? { kind: "success" };
  const cause = causeOf(status);
  const isSegv = cause === "SIGSEGV" || status.code === SEGV_IN_SHELL;
  if (isSegv || matchesAny(STACK_OVERFLOW, stderr)) {
    return { kind: "crash", cause };
  }
  if (matchesAny(HEAP_IS_FULL, stderr)) return { kind: "too much memory" };
  return overLimit ?? { kind: "crash", cause };
}

/** Returns undefined unless a thread has died of a stack overflow or a full heap. */
export function endingOfThread(stderr: string): BadEnding | undefined {
  if (!THREAD_ERROR.test(stderr)) return undefined;
  if (matchesAny(STACK_OVERFLOW, stderr)) {
    return { kind: "crash", cause: "a stack overflow in a thread" };
  }
  if (matchesAny(HEAP_IS_FULL, stderr)) return { kind: "too much memory" };
}

/** Whether a run crashed in a way that a stack overflow would cause. */
export function mayHaveFilledStack({ ending, stderr, output }: Run): boolean {
  const isNative = ending.kind === "crash" &&
    ["SIGSEGV", NATIVE_STACK_OVERFLOW].includes(ending.cause);
  // Pascal reports a run-time error on its standard output.
  return isNative || matchesAny(STACK_OVERFLOW, `${stderr}\n${output}`);
}

export function gotCtrlC(status: Deno.CommandStatus): boolean {
  return ["SIGINT", CTRL_C].includes(causeOf(status));
}

function causeOf({ signal, code }: Deno.CommandStatus): string {
  // Deno gives the status as a signed number.
  return signal ?? CRASH_NAMES.get(code >>> 0) ?? `exit status ${code}`;
}

function matchesAny(patterns: readonly RegExp[], text: string): boolean {
  return patterns.some((pattern) => pattern.test(text));
}
