/** Finds the processes that a program has left running, and kills them. */
import { pause } from "../clock.ts";
import { toText } from "../files/file_system.ts";

/** The environment variable that marks a hunt's processes. */
export const MARKER_VARIABLE: string = "JEBOLA_HUNT";

/** How long a process has between SIGTERM and SIGKILL. */
const GRACE_MS = 300;
const POLL_MS = 5;

/**
 * Deno itself may read /proc only with every permission. The shell prints its own
 * id first. BusyBox's grep has these flags too.
 */
const FIND_MARKED = `trap "" INT QUIT HUP
echo $$
grep -lsF -e "${MARKER_VARIABLE}=$${MARKER_VARIABLE}" /proc/[0-9]*/environ`;

/**
 * The ids of the processes with this marker in their environment, on Linux. That
 * includes those which have left their group, as `timeout` and `setsid` do. Returns
 * undefined if the search is broken, which shows in that it misses its own shell.
 */
export function processesMarkedWith(marker: string): number[] | undefined {
  if (Deno.build.os !== "linux") return [];
  const { stdout } = new Deno.Command("/bin/sh", {
    args: ["-c", FIND_MARKED],
    env: { [MARKER_VARIABLE]: marker },
  }).outputSync();
  const [own, ...found] = toText(stdout).match(/\d+/g)?.map(Number) ?? [];
  return found.includes(own) ? found.filter((id) => id !== own) : undefined;
}

/** Sends SIGTERM, waits for the processes to exit, then sends SIGKILL. A negative id is a group. */
export async function terminate(
  list: () => number[],
  graceMs: number = GRACE_MS,
): Promise<void> {
  let left = signalled(list(), "SIGTERM");
  if (left.length === 0) return;
  const end = performance.now() + graceMs;
  while (left.length > 0 && performance.now() < end) {
    await pause(POLL_MS);
    left = signalled(left, "SIGCONT"); // harmless, and it shows who is still there
  }
  signalled(list(), "SIGKILL"); // listed afresh: more may have started meanwhile
}

/** Sends a signal, and returns the ids that it reached. */
function signalled(ids: number[], signal: Deno.Signal): number[] {
  return ids.filter((id) => {
    try {
      Deno.kill(id, signal);
      return true;
    } catch {
      return false; // it has exited, or this system has no such group or signal
    }
  });
}
