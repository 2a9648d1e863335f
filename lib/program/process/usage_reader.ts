/** Reads the memory and the CPU time of a running program, on Linux. */
import { toText } from "../files/file_system.ts";
import { SYSTEM } from "../system.ts";

/** What one process has used so far. */
export interface Usage {
  /** Its peak resident memory. */
  readonly megabytes: number;
  /** The name of its program. */
  readonly name: string;
  /** That of all its threads, and of the children that it has waited for. */
  readonly cpuSeconds: number;
  /** Whether one of its threads is running, or is waiting for a core. */
  readonly isRunnable: boolean;
}

/** /proc counts CPU time in these, on every architecture that Deno supports. */
const TICKS_PER_SECOND = 100;

const NO_CHILDREN = "no list of children";

/**
 * Deno has no API for this, and may not read /proc. So one shell keeps running, and
 * replies to each id with a line. That has `TICKS STATE KILOBYTES NAME;` for the process
 * and for each descendant. A parent is read before its children, so a child that ends
 * meanwhile is never counted twice.
 */
const SCRIPT = `trap "" INT QUIT HUP
stat_of() {
  read -r stat < "$1/stat" || return
  set -- \${stat##*) }
  state=$1 ticks="\${12}+\${13}+\${14}+\${15}"
}
look() {
  stat_of "/proc/$1" || return
  total=$ticks kilobytes=0
  for thread in /proc/"$1"/task/*; do
    [ "$state" = R ] && break
    stat_of "$thread"
  done
  while read -r key value rest; do
    case $key in
      Name:) name=$value ;;
      VmHWM:) kilobytes=$value; break ;;
    esac
  done < "/proc/$1/status"
  printf '%s %s %s %s;' "$total" "$state" "$kilobytes" "$name"
  for list in /proc/"$1"/task/*/children; do
    children=
    read -r children < "$list"
    for child in $children; do look "$child"; done
  done
}
while read -r id; do
  [ -r /proc/$$/task/$$/children ] || printf '${NO_CHILDREN};'
  look "$id"
  echo
done`;

const PROCESS = /([\d+]+) (\S) (\d+) ([^;]*);/g;

interface ReaderShell {
  readonly status: Promise<unknown>;
  readonly requests: WritableStreamDefaultWriter<Uint8Array>;
  readonly replies: ReadableStreamDefaultReader<Uint8Array>;
}

export class UsageReader {
  /** It becomes false if /proc does not list children, or if the shell has been killed. */
  readsCpuTime: boolean = SYSTEM.hasProc;
  #shell?: ReaderShell;
  #lastReading: Promise<unknown> = Promise.resolve();

  /** A process and its descendants. Returns none for a process that has exited. */
  read(id: number): Promise<Usage[]> {
    if (!SYSTEM.hasProc) return Promise.resolve([]);
    const reading = this.#lastReading.then(() => this.#ask(id));
    this.#lastReading = reading;
    return reading;
  }

  async close(): Promise<void> {
    await this.#shell?.requests.close().catch(() => {});
    await this.#shell?.status;
  }

  async #ask(id: number): Promise<Usage[]> {
    const { requests, replies } = this.#shell ??= startShell();
    await requests.write(new TextEncoder().encode(`${id}\n`)).catch(() => {});
    let line = "";
    while (!line.endsWith("\n")) {
      const { value } = await replies.read();
      if (!value) break;
      line += toText(value);
    }
    if (!line.endsWith("\n") || line.startsWith(NO_CHILDREN)) {
      this.readsCpuTime = false;
    }
    return [...line.matchAll(PROCESS)].map(usageOf);
  }
}

function usageOf([, ticks, state, kilobytes, name]: readonly string[]): Usage {
  const allTicks = ticks.split("+").map(Number).reduce((a, b) => a + b);
  return {
    megabytes: Number(kilobytes) / 1024,
    name,
    cpuSeconds: allTicks / TICKS_PER_SECOND,
    isRunnable: state === "R",
  };
}

function startShell(): ReaderShell {
  const { status, stdin, stdout } = new Deno.Command("/bin/sh", {
    args: ["-c", SCRIPT],
    stdin: "piped",
    stdout: "piped",
    stderr: "null",
  }).spawn();
  return { status, requests: stdin.getWriter(), replies: stdout.getReader() };
}
