/** What a hunt holds while it lasts, and lets go of however it ends. */
import { removeIfPresent } from "./files/file_system.ts";
import { MemoryReader } from "./process/memory_reader.ts";
import { IS_WINDOWS, realPath } from "./files/paths.ts";
import { CannotRun } from "./types.ts";
import { processesMarkedWith, terminate } from "./process/kill.ts";

export interface Context {
  /** A scratch folder, with no link in its path. */
  readonly folder: string;
  /** It is in the environment of every process that the hunt starts. */
  readonly marker: string;
  /** Fires at Ctrl-C, or at another signal that would have ended the hunt. */
  readonly interrupt: AbortSignal;
  readonly memoryReader: MemoryReader;
  /** Tells the user something, in one line. */
  readonly note: (message: string) => void;
}

const SIGNALS: Deno.Signal[] = IS_WINDOWS
  ? ["SIGINT", "SIGBREAK"]
  : ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT", "SIGALRM", "SIGUSR1", "SIGUSR2"];

export async function withContext<T>(
  note: Context["note"],
  use: (context: Context) => Promise<T>,
): Promise<T> {
  const interrupts = new AbortController();
  for (const signal of SIGNALS) {
    Deno.addSignalListener(signal, () => interrupts.abort());
  }
  const folder = inScratch(() =>
    realPath(Deno.makeTempDirSync({ prefix: "jebola-" }))
  );
  const marker = crypto.randomUUID();
  const memoryReader = new MemoryReader();
  try {
    return await use({
      folder,
      marker,
      interrupt: interrupts.signal,
      memoryReader,
      note,
    });
  } finally {
    await memoryReader.close();
    await killLeftovers(marker, note);
    inScratch(() => removeIfPresent(folder));
  }
}

/** Does some work on scratch files. If that fails, the error names TMPDIR. */
export function inScratch<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof CannotRun) throw error;
    throw scratchError((error as Error).message);
  }
}

export function scratchError(cause: string): CannotRun {
  return new CannotRun(
    `cannot use the scratch folder: ${cause}; set TMPDIR to a folder ` +
      "in which you may write files and run programs",
  );
}

/** A program could put a link in place of a scratch folder, to a folder of the user's. */
export function expectNoLink(folder: string): void {
  if (realPath(folder) === folder) return;
  throw new CannotRun(
    "the program has put a link in place of a scratch folder",
  );
}

async function killLeftovers(
  marker: string,
  note: Context["note"],
): Promise<void> {
  const leftovers = processesMarkedWith(marker);
  if (!leftovers) {
    note(
      "grep could not search /proc, so any process that left the program's group is still running",
    );
  } else if (leftovers.length > 0) {
    await terminate(() => processesMarkedWith(marker) ?? []);
  }
}
