/** Decides how a run ended, from its exit status, its memory and its standard error. */
import type { BadEnding, Ending } from "../types.ts";

/** What each runtime prints when its stack overflows. Native code gets SIGSEGV. */
const STACK_OVERFLOW: readonly RegExp[] = [
  /java\.lang\.StackOverflowError/,
  /^RecursionError: /m, // Python
  /RangeError: Maximum call stack size exceeded/, // Node and Deno
  /^fatal (runtime )?error: stack overflow/m, // Rust and Go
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

/**
 * The ending of a run that exited by itself. A stack that overflows passes the memory
 * limit only as the program crashes, so a crash takes precedence over `overLimit`.
 */
export function endingOf(
  { success, signal, code }: Deno.CommandStatus,
  stderr: string,
  overLimit?: Ending,
): Ending {
  if (success) return overLimit ?? { kind: "success" };
  const cause = signal ?? `exit status ${code}`;
  const isSegv = signal === "SIGSEGV" || code === SEGV_IN_SHELL;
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

function matchesAny(patterns: readonly RegExp[], text: string): boolean {
  return patterns.some((pattern) => pattern.test(text));
}
