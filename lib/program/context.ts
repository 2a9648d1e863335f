/** The resources that all runs share, and their clean-up however the hunt ends. */
import { isSystemError } from "./errors.ts";
import { remove } from "./files/file_system.ts";
import { inScratch } from "./files/scratch.ts";
import { launcher } from "./process/launcher.ts";
import { UsageReader } from "./process/usage_reader.ts";
import { SYSTEM } from "./system.ts";

/** What the caller provides. */
interface ContextOptions {
  /** When it fires, the current run and any later one throw Interrupted. */
  readonly interrupt: AbortSignal;
  /** Prints one line for the user, below an excerpt of any `details`. */
  readonly note: (message: string, details?: string) => void;
}

export interface Context extends ContextOptions {
  /** A new temporary folder, with no link in its path. */
  readonly scratchFolder: string;
  /** A random id. Every process that we start has a variable that starts with it. */
  readonly marker: string;
  readonly usageReader: UsageReader;
  /** Work that may still be going on at the end. It is then interrupted, and awaited. */
  readonly background: Promise<unknown>[];
}

/** From now on, Ctrl-C and the like fire this signal, and do not end our process. */
export function catchInterrupts(): AbortSignal {
  const controller = new AbortController();
  for (const signal of SYSTEM.interrupts) {
    Deno.addSignalListener(signal, () => controller.abort());
  }
  return controller.signal;
}

/** Calls `use`, then kills any process that is left and removes the scratch folder. */
export async function withContext<T>(
  options: ContextOptions,
  use: (context: Context) => Promise<T>,
): Promise<T> {
  const scratchFolder = inScratch(() =>
    Deno.realPathSync(Deno.makeTempDirSync({ prefix: "jebola-" }))
  );
  const ending = new AbortController();
  const context: Context = {
    note: options.note,
    interrupt: AbortSignal.any([options.interrupt, ending.signal]),
    scratchFolder,
    marker: crypto.randomUUID(),
    usageReader: new UsageReader(),
    background: [],
  };
  try {
    return await use(context);
  } finally {
    ending.abort();
    await Promise.allSettled(context.background);
    await context.usageReader.close();
    await killLeftovers(context);
    await removeScratchFolder(context);
  }
}

async function killLeftovers({ marker, note }: Context): Promise<void> {
  if (await launcher.killMarked(marker)) return;
  note(
    "grep could not search /proc, so any process that left the program's group is still running",
  );
}

/** The verdict is known by now, so a failure here is only a note. */
async function removeScratchFolder(
  { scratchFolder, note }: Context,
): Promise<void> {
  try {
    await remove(scratchFolder);
  } catch (error) {
    if (!isSystemError(error)) throw error;
    note(`could not remove ${scratchFolder}: ${error.message}`);
  }
}
