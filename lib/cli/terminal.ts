/** Input that a person types or pastes. */
import { BAD_INPUT, Failure } from "./subcommand.ts";

const NEWLINE = 0x0a;

/** The keys that end typed input. */
export const END_KEYS: string = Deno.build.os === "windows"
  ? "Ctrl-Z and Enter"
  : "Ctrl-D";

/** A terminal keeps this much of a line, and drops the rest silently. */
const MAX_LINE = Deno.build.os === "darwin" ? 1023 : 4095;

/** The lines of one paste come closer together than this. */
const PASTE_MS = 50;

/** Whether a person types this input. */
export function isTyped(path: string): boolean {
  return path === "-" && Deno.stdin.isTerminal();
}

/** Refuses a line that filled the terminal. One read returns one line. */
export function checkUncut(line: Uint8Array): void {
  const length = line.at(-1) === NEWLINE ? line.length - 1 : line.length;
  if (length < MAX_LINE) return;
  throw new Failure(
    BAD_INPUT,
    `standard input: the terminal cut a line at ${MAX_LINE} characters; ` +
      "save the text in a file and name that (jebola FILE), or send it through a pipe (cat FILE | jebola)",
  );
}

/** Yields what has been typed or pasted, at each pause and at the end of the input. */
export async function* typedPieces(): AsyncGenerator<
  { bytes: number[]; isLast: boolean }
> {
  const bytes: number[] = [];
  while (true) {
    const next = readLine();
    const hasPaused = await takesLongerThan(PASTE_MS, next);
    if (hasPaused && bytes.at(-1) === NEWLINE) {
      yield { bytes: bytes.splice(0), isLast: false };
    }
    const line = await next;
    if (!line) break;
    checkUncut(line);
    bytes.push(...line);
  }
  yield { bytes, isLast: true };
}

function takesLongerThan(ms: number, work: Promise<unknown>): Promise<boolean> {
  const timer = new Promise<boolean>((done) => setTimeout(done, ms, true));
  return Promise.race([work.then(() => false), timer]);
}

async function readLine(): Promise<Uint8Array | undefined> {
  const buffer = new Uint8Array(2 * MAX_LINE);
  const size = await Deno.stdin.read(buffer);
  return size === null ? undefined : buffer.slice(0, size);
}
