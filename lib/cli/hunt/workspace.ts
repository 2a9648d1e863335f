/** What a hunt holds while it lasts, and lets go of however it ends. */
import { endProcesses, markedWith } from "./ending.ts";

export interface Workspace {
  /** A scratch folder. Its path also marks every process that the hunt starts. */
  readonly folder: string;
  /** Fires at Ctrl-C, or at another signal that would have ended the hunt. */
  readonly interrupt: AbortSignal;
}

const SIGNALS: Deno.Signal[] = Deno.build.os === "windows"
  ? ["SIGINT", "SIGBREAK"]
  : ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT", "SIGALRM", "SIGUSR1", "SIGUSR2"];

export async function withWorkspace<T>(
  use: (workspace: Workspace) => Promise<T>,
): Promise<T> {
  const interrupts = new AbortController();
  for (const signal of SIGNALS) {
    Deno.addSignalListener(signal, () => interrupts.abort());
  }
  const folder = Deno.makeTempDirSync({ prefix: "jebola-" });
  try {
    return await use({ folder, interrupt: interrupts.signal });
  } finally {
    await endProcesses(() => markedWith(folder));
    Deno.removeSync(folder, { recursive: true });
  }
}
