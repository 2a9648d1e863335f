/** Runs a contestant's program once, and leaves nothing of it running. */
import { toBytes } from "../../lib/text/encoding.ts";
import { quote } from "../../lib/text/wording.ts";

/** No answer is this long, whatever the whitespace around it. */
const MAX_OUTPUT = 2 ** 20;

/** A number, or else what went wrong. Equal faults are the same way to fail. */
export type Outcome =
  | { readonly answer: bigint }
  | { readonly fault: string; readonly detail: string };

/** It throws if the program cannot be started. After `stop`, the outcome is void. */
export async function runOnce(
  [program, ...args]: readonly string[],
  input: string,
  seconds: number,
  stop: AbortSignal,
): Promise<Outcome> {
  const cwd = Deno.env.get("INIT_CWD");
  const pipes = { stdin: "piped", stdout: "piped", stderr: "null" } as const;
  const child = new Deno.Command(program, { args, cwd, ...pipes })
    .spawn();
  const reader = child.stdout.pipeThrough(new TextDecoderStream()).getReader();
  let cutShort: Outcome | undefined;
  let running = true;
  function cut(fault: string, detail: string): void {
    cutShort ??= { fault, detail };
    if (running) child.kill("SIGKILL");
    reader.cancel().catch(() => {});
  }
  const timeOut = (): void =>
    cut("A timeout", `was still running after ${seconds} s`);
  const timer = setTimeout(timeOut, 1000 * seconds);
  stop.addEventListener("abort", timeOut);

  // It may rightly exit without reading.
  ReadableStream.from([toBytes(input)]).pipeTo(child.stdin).catch(() => {});
  const exited = child.status.finally(() => {
    running = false;
    signalGroup(Deno.pid, "SIGTERM"); // its children; the hunt ignores it
  });
  let output = "";
  for (let piece; !(piece = await reader.read()).done;) {
    output += piece.value;
    if (output.length > MAX_OUTPUT) cut("Endless output", "printed over 1 MiB");
  }
  const { success, signal, code } = await exited;
  clearTimeout(timer);
  stop.removeEventListener("abort", timeOut);

  output = output.trim();
  const detail = `printed ${output ? quote(output) : "nothing"}`;
  if (cutShort) return cutShort;
  if (!success) {
    return { fault: `A crash (${signal ?? `exit status ${code}`})`, detail };
  }
  if (/^-?\d+$/.test(output)) return { answer: BigInt(output) };
  return { fault: "Output that is no number", detail };
}

export function signalGroup(leader: number, signal: Deno.Signal): void {
  try {
    Deno.kill(-leader, signal);
  } catch { /* it is empty, or this is Windows, which has no groups */ }
}
