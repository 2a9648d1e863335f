/** Finds the processes that a program has left running, and kills them. */
import { pause } from "../../node.ts";
import { toText } from "../../files/file_system.ts";
import { SYSTEM } from "../../system.ts";
import { type Child, MARKER_VARIABLE } from "../child.ts";

/** How long a process has between SIGTERM and SIGKILL. */
const GRACE_MS = 300;
const POLL_MS = 5;

/**
 * The same wait after a normal exit. Any process still in the group is then usually
 * a zombie, which looks alive, so a long wait would slow each run.
 */
const BRIEF_GRACE_MS = 20;

/**
 * Deno itself may read /proc only with every permission. The shell prints its own
 * id, then a line of `/proc/ID/environ GROUP` for each process. BusyBox's grep has
 * these flags too.
 */
const FIND_MARKED = `trap "" INT QUIT HUP
echo $$
for path in $(grep -lsF -e "${MARKER_VARIABLE}=$${MARKER_VARIABLE}" /proc/[0-9]*/environ); do
  read -r stat < "\${path%environ}stat" || continue
  set -- \${stat##*) }
  echo "$path $3"
done`;

interface MarkedProcess {
  readonly id: number;
  readonly group: number;
}

/**
 * Kills a child's process group. Searching for processes outside the group is slow, so
 * that is done only if the child is still running or its output is still open.
 */
export function kill(child: Child, marker: string): Promise<void> {
  const group = -child.pid;
  if (child.isOver) return terminate(() => [group], BRIEF_GRACE_MS);
  // Each process is listed once. A second SIGTERM could end its handler for the first.
  return terminate(() => {
    const outside = (processesMarkedWith(marker) ?? [])
      .filter(({ group }) => group !== child.pid).map(({ id }) => id);
    // An old Deno cannot give a child a group of its own.
    const hasNoGroup = !child.hasExited && !isAlive(group);
    return [...new Set([hasNoGroup ? child.pid : group, ...outside])];
  });
}

export async function killMarked(marker: string): Promise<boolean> {
  const marked = processesMarkedWith(marker);
  if (marked?.length) {
    await terminate(() =>
      processesMarkedWith(marker)?.map(({ id }) => id) ?? []
    );
  }
  return marked !== undefined;
}

/**
 * The processes whose marker starts with this one, on Linux. That includes those
 * which have left their group, as `timeout` and `setsid` do. Returns undefined if the
 * search is broken, which shows in that it misses its own shell.
 */
function processesMarkedWith(
  marker: string,
): MarkedProcess[] | undefined {
  if (!SYSTEM.hasProc) return [];
  const { stdout } = new Deno.Command("/bin/sh", {
    args: ["-c", FIND_MARKED],
    env: { [MARKER_VARIABLE]: marker },
  }).outputSync();
  const text = toText(stdout);
  const shell = parseInt(text);
  const found = [...text.matchAll(/^\/proc\/(\d+)\/environ (\d*)/gm)]
    .map(([, id, group]) => ({ id: Number(id), group: Number(group) }));
  const others = found.filter(({ id }) => id !== shell);
  return others.length < found.length ? others : undefined;
}

/** Whether a process exists. A negative id is a group. */
function isAlive(id: number): boolean {
  return send(id, "SIGCONT"); // harmless to a process that is running
}

/** Sends SIGTERM, waits for the processes to exit, then sends SIGKILL. A negative id is a group. */
async function terminate(
  list: () => number[],
  graceMs: number = GRACE_MS,
): Promise<void> {
  let left = list().filter((id) => send(id, "SIGTERM"));
  if (left.length === 0) return;
  const end = performance.now() + graceMs;
  while (left.length > 0 && performance.now() < end) {
    await pause(POLL_MS);
    left = left.filter(isAlive);
  }
  // The list is made again, since more may have started meanwhile.
  for (const id of list()) send(id, "SIGKILL");
}

/** Returns whether the signal reached a process. */
function send(id: number, signal: Deno.Signal): boolean {
  try {
    Deno.kill(id, signal);
    return true;
  } catch {
    return false; // it has exited, or this system has no such group or signal
  }
}
