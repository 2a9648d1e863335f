/** Finds the processes that a program has left, and ends them. */
import { pause } from "../clock.ts";
import { toText } from "../files/file_system.ts";

/** The variable of the environment that marks a hunt's processes. */
export const MARK: string = "JEBOLA_HUNT";

/** How long a process has between SIGTERM and SIGKILL. */
const GRACE_MS = 300;
const POLL_MS = 5;

/**
 * Deno itself may read /proc only with every permission. The shell prints its own
 * id first. BusyBox's grep has these flags too.
 */
const FIND_MARKED = `trap "" INT QUIT HUP
echo $$
grep -lsF -e "${MARK}=$${MARK}" /proc/[0-9]*/environ`;

/**
 * The processes that carry a mark, on Linux. That includes those which have left
 * their group, as `timeout` and `setsid` do, and those that never had one. The
 * search carries the mark itself: if it misses that, it has failed, and gives nothing.
 */
export function markedWith(mark: string): number[] | undefined {
  if (Deno.build.os !== "linux") return [];
  const { stdout } = new Deno.Command("/bin/sh", {
    args: ["-c", FIND_MARKED],
    env: { [MARK]: mark },
  }).outputSync();
  const [own, ...found] = toText(stdout).match(/\d+/g)?.map(Number) ?? [];
  return found.includes(own) ? found.filter((id) => id !== own) : undefined;
}

/** Asks the listed processes to end, and then makes them. A negative id is a group. */
export async function endProcesses(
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

/** Those that the signal reached. */
function signalled(ids: number[], signal: Deno.Signal): number[] {
  return ids.filter((id) => {
    try {
      Deno.kill(id, signal);
      return true;
    } catch {
      return false; // it has ended, or there is no such group
    }
  });
}
