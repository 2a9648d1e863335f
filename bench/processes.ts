/** Whole processes, on files in a scratch folder. */
import { execFileSync } from "node:child_process";
import { inputText } from "./inputs.ts";

const folder = Deno.makeTempDirSync();
addEventListener("unload", () => Deno.removeSync(folder, { recursive: true }));

export function scratchFile(name: string, text: string | Uint8Array): string {
  Deno.writeFileSync(
    `${folder}/${name}`,
    typeof text === "string" ? new TextEncoder().encode(text) : text,
  );
  return `${folder}/${name}`;
}

export function inputFile(name: string, towns: number): string {
  return scratchFile(`${name}-${towns}.in`, inputText(name, towns));
}

export function deno(...args: string[]): string {
  return run(Deno.execPath(), ...args);
}

/** Runs a program to its end, and returns its standard error. */
export function run(program: string, ...args: string[]): string {
  const command = new Deno.Command(program, { args, stdout: "null" });
  const { success, stderr } = command.outputSync();
  const text = new TextDecoder().decode(stderr);
  if (!success) {
    throw new Error(`Cannot run ${program} ${args.join(" ")}: ${text}`);
  }
  return text;
}

/** What a program prints, given this text on its standard input. */
export function outputFor(program: string, input: string): string {
  return execFileSync(program, { input, encoding: "utf8" });
}

export function jebola(input: string): void {
  deno("run", "--allow-read", "main.ts", input);
}

/** The peak resident memory of a command, in MB. It needs Linux. */
export function megabytes(...args: string[]): number {
  if (Deno.build.os !== "linux") return NaN;
  const probe = scratchFile(
    "probe.js",
    // The file is opened first, since the command gives up the permission to.
    `const file = Deno.openSync("/proc/self/status");
    onunload = () => {
      const bytes = new Uint8Array(4096);
      Deno.stderr.writeSync(bytes.subarray(0, file.readSync(bytes)));
    };`,
  );
  const status = deno("run", "-A", "--preload", probe, "main.ts", ...args);
  return Number(/VmHWM:\s*(\d+)/.exec(status)![1]) * 1024 / 1e6;
}
