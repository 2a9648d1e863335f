/** Standard output and standard error. */
import { escapeControls } from "../text/wording.ts";
import { BAD_INPUT, Failure } from "./subcommand.ts";

const BATCH_LENGTH = 1 << 16;

/** For a terminal that does not report its width. */
const USUAL_COLUMNS = 80;

/** Writes the pieces whole, in batches. Returns false if the pipe is closed. */
export function print(pieces: Iterable<string>): boolean {
  let batch = "";
  for (const piece of pieces) {
    batch += piece;
    if (batch.length < BATCH_LENGTH) continue;
    if (!write(Deno.stdout, batch)) return false;
    batch = "";
  }
  return write(Deno.stdout, batch);
}

/** Writes one line to standard error. */
export function warn(message: string): void {
  write(Deno.stderr, `jebola: ${escapeControls(message)}\n`);
}

/** Writes whole lines to standard error. They must hold no control codes. */
export function printToStderr(lines: readonly string[]): void {
  write(Deno.stderr, `${lines.join("\n")}\n`);
}

/** Replaces the last line of standard error, if that is a terminal. */
export function showStatus(status: string): void {
  if (!Deno.stderr.isTerminal()) return;
  // A line that wraps could not be replaced.
  write(Deno.stderr, `\r${status.slice(0, columns() - 1)}\x1b[K`);
}

function columns(): number {
  try {
    return Deno.consoleSize().columns || USUAL_COLUMNS;
  } catch {
    return USUAL_COLUMNS;
  }
}

function write(stream: typeof Deno.stdout, text: string): boolean {
  try {
    let rest = new TextEncoder().encode(text);
    while (rest.length > 0) rest = rest.subarray(stream.writeSync(rest));
    return true;
  } catch (error) {
    if (error instanceof Deno.errors.BrokenPipe || stream === Deno.stderr) {
      return false;
    }
    // After WouldBlock, Deno may or may not have kept some of the bytes. A retry
    // could write them twice, and a damaged route is worse than none.
    const cause = error instanceof Deno.errors.WouldBlock
      ? "the pipe is full and non-blocking; add | cat to the command"
      : (error as Error).message;
    throw new Failure(BAD_INPUT, `cannot write: ${cause}`);
  }
}
