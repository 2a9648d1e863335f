/** Names the cause of a crash, from its exit status. */

const NATIVE_STACK_OVERFLOW = "a stack overflow";
const CTRL_C = "Ctrl-C";
export const MISSING_LIBRARY: string = "a missing DLL";
export const WRONG_LIBRARY: string = "a wrong DLL";

/** The causes that a stack overflow gives in native code. A shell reports SIGSEGV as 139. */
export const NATIVE_STACK_OVERFLOWS: readonly string[] = [
  "SIGSEGV",
  "exit status 139",
  NATIVE_STACK_OVERFLOW,
];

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

export function gotCtrlC(status: Deno.CommandStatus): boolean {
  return ["SIGINT", CTRL_C].includes(causeOf(status));
}

export function causeOf({ signal, code }: Deno.CommandStatus): string {
  // Deno gives the status as a signed number.
  return signal ?? CRASH_NAMES.get(code >>> 0) ?? `exit status ${code}`;
}
