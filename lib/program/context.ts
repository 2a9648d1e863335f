/** What a hunt holds while it lasts, and lets go of however it ends. */
import { removeIfPresent } from "./files/file_system.ts";
import { Meter } from "./process/memory_reader.ts";
import { IS_WINDOWS, resolved } from "./files/paths.ts";
import { CannotRun } from "./types.ts";
import { endProcesses, markedWith } from "./process/kill.ts";

export interface Workspace {
  /** A scratch folder, with no link in its path. */
  readonly folder: string;
  /** It is in the environment of every process that the hunt starts. */
  readonly mark: string;
  /** Fires at Ctrl-C, or at another signal that would have ended the hunt. */
  readonly interrupt: AbortSignal;
  readonly meter: Meter;
  /** Tells the user something, in one line. */
  readonly note: (message: string) => void;
}

const SIGNALS: Deno.Signal[] = IS_WINDOWS
  ? ["SIGINT", "SIGBREAK"]
  : ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT", "SIGALRM", "SIGUSR1", "SIGUSR2"];

export async function withWorkspace<T>(
  note: Workspace["note"],
  use: (workspace: Workspace) => Promise<T>,
): Promise<T> {
  const interrupts = new AbortController();
  for (const signal of SIGNALS) {
    Deno.addSignalListener(signal, () => interrupts.abort());
  }
  const folder = inScratch(() =>
    resolved(Deno.makeTempDirSync({ prefix: "jebola-" }))
  );
  const mark = crypto.randomUUID();
  const meter = new Meter();
  try {
    return await use({
      folder,
      mark,
      interrupt: interrupts.signal,
      meter,
      note,
    });
  } finally {
    await meter.close();
    await endStrays(mark, note);
    inScratch(() => removeIfPresent(folder));
  }
}

/** Does some work on scratch files. If that fails, the error names TMPDIR. */
export function inScratch<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof CannotRun) throw error;
    throw scratchFault((error as Error).message);
  }
}

export function scratchFault(cause: string): CannotRun {
  return new CannotRun(
    `cannot use the scratch folder: ${cause}; set TMPDIR to a folder ` +
      "in which you may write files and run programs",
  );
}

/** A program could put a link in place of a scratch folder, to a folder of the user's. */
export function expectUnmoved(folder: string): void {
  if (resolved(folder) === folder) return;
  throw new CannotRun(
    "the program has put a link in place of a scratch folder",
  );
}

async function endStrays(mark: string, note: Workspace["note"]): Promise<void> {
  const strays = markedWith(mark);
  if (!strays) {
    note(
      "grep could not search /proc, so any process that left the program's group is still running",
    );
  } else if (strays.length > 0) {
    await endProcesses(() => markedWith(mark) ?? []);
  }
}
