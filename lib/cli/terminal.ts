/** Input that a person types or pastes. */
import { BAD_INPUT, Failure } from "./command.ts";

/** The keys that end typed input. */
export const END_KEYS: string = Deno.build.os === "windows"
  ? "Ctrl-Z and Enter"
  : "Ctrl-D";

/** A terminal keeps this much of a line, and drops the rest without a word. */
const MAX_LINE = Deno.build.os === "darwin" ? 1023 : 4095;

/** The lines of one paste come closer together than this. */
const PASTE_MS = 50;

/** Whether a person types this input. */
export function isTyped(path: string): boolean {
  return path === "-" && Deno.stdin.isTerminal();
}

/** Refuses a line that filled the terminal. One read returns one line. */
export function checkUncut(line: Uint8Array): void {
  if (line.length - (line.at(-1) === 0x0a ? 1 : 0) < MAX_LINE) return;
  throw new Failure(
    BAD_INPUT,
    `standard input: the terminal cut a line at ${MAX_LINE} characters; ` +
      "save the text in a file and name that (jebola FILE), or send it through a pipe (cat FILE | jebola)",
  );
}

/** Gives all the lines so far, at each pause and at the end of the input. */
export async function* typedSoFar(): AsyncGenerator<
  { lines: Uint8Array[]; ended: boolean }
> {
  const lines: Uint8Array[] = [];
  for (let next = readLine();; next = readLine()) {
    const pause = new Promise<"pause">((done) =>
      setTimeout(done, PASTE_MS, "pause")
    );
    if (
      await Promise.race([next, pause]) === "pause" &&
      lines.at(-1)?.at(-1) === 0x0a
    ) {
      yield { lines, ended: false };
    }
    const line = await next;
    if (!line) return yield { lines, ended: true };
    checkUncut(line);
    lines.push(line);
  }
}

async function readLine(): Promise<Uint8Array | undefined> {
  const buffer = new Uint8Array(2 * MAX_LINE);
  const size = await Deno.stdin.read(buffer);
  return size === null ? undefined : buffer.slice(0, size);
}
