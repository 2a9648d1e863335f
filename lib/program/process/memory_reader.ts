/** Reads how much memory a running program has had, on Linux. */
import { toBytes } from "../../text/encoding.ts";
import { toText } from "../files/file_system.ts";

/** The peak resident memory of one process. */
export interface Reading {
  readonly megabytes: number;
  /** Java's holds more than its heap, which has a limit of its own. */
  readonly isJava: boolean;
}

/**
 * Deno gives no such figure, and may not read /proc. So one shell stays, and
 * answers each id with a line: `kB:name` for that process and each descendant.
 */
const SCRIPT = `trap "" INT QUIT HUP
look() {
  while read -r key value rest; do
    case $key in
      Name:) name=$value ;;
      VmHWM:) printf '%s:%s ' "$value" "$name"; break ;;
    esac
  done < "/proc/$1/status"
  for list in /proc/"$1"/task/*/children; do
    children=
    read -r children < "$list"
    for child in $children; do look "$child"; done
  done
}
while read -r id; do look "$id"; echo; done`;

interface Shell {
  readonly status: Promise<unknown>;
  readonly questions: WritableStreamDefaultWriter<Uint8Array>;
  readonly answers: ReadableStreamDefaultReader<Uint8Array>;
}

export class Meter {
  #shell?: Shell;

  /** One call at a time. It gives none for a process that has ended. */
  async read(id: number): Promise<Reading[]> {
    if (Deno.build.os !== "linux") return [];
    const { questions, answers } = this.#shell ??= startShell();
    await questions.write(toBytes(`${id}\n`)).catch(() => {});
    let line = "";
    while (!line.endsWith("\n")) {
      const { value } = await answers.read();
      if (!value) return []; // a signal has ended the shell
      line += toText(value);
    }
    return [...line.matchAll(/(\d+):(\S*)/g)].map(([, kilobytes, name]) => ({
      megabytes: Number(kilobytes) / 1024,
      isJava: name === "java",
    }));
  }

  async close(): Promise<void> {
    await this.#shell?.questions.close().catch(() => {});
    await this.#shell?.status;
  }
}

function startShell(): Shell {
  const { status, stdin, stdout } = new Deno.Command("/bin/sh", {
    args: ["-c", SCRIPT],
    stdin: "piped",
    stdout: "piped",
    stderr: "null",
  }).spawn();
  return { status, questions: stdin.getWriter(), answers: stdout.getReader() };
}
