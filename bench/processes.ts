/** Whole processes, on files in a scratch folder. */
import { execFileSync } from "node:child_process";
import { bytesOf, inputText } from "./inputs.ts";

const folder = Deno.makeTempDirSync();
addEventListener("unload", () => Deno.removeSync(folder, { recursive: true }));

export function scratchFile(name: string, text: string | Uint8Array): string {
  Deno.writeFileSync(`${folder}/${name}`, bytesOf(text));
  return `${folder}/${name}`;
}

export function inputFile(name: string, towns: number): string {
  return scratchFile(`${name}-${towns}.in`, inputText(name, towns));
}

export function deno(...args: string[]): void {
  run(Deno.execPath(), args);
}

/** Runs a program, which must end with `status`. Returns its standard error. */
export function run(
  program: string,
  args: string[],
  status: number = 0,
): string {
  const { code, stderr } = new Deno.Command(program, { args, stdout: "null" })
    .outputSync();
  const text = new TextDecoder().decode(stderr);
  if (code !== status) {
    throw new Error(`Cannot run ${program} ${args.join(" ")}: ${text}`);
  }
  return text;
}

/** The mean milliseconds of each row of `deno bench`, by its name. */
export function benchTimes(): Map<string, number> {
  const json = execFileSync(Deno.execPath(), ["bench", "--quiet", "--json"], {
    encoding: "utf8",
  });
  const benches: { name: string; results: { ok: { avg: number } }[] }[] =
    JSON.parse(json).benches;
  return new Map(
    benches.map(({ name, results }) => [name, results[0].ok.avg / 1e6]),
  );
}

/** What a program prints, given this text on its standard input. */
export function outputFor(program: string, input: string): string {
  return execFileSync(program, { input, encoding: "utf8" });
}

export function jebola(input: string, status: number = 0): void {
  run(Deno.execPath(), ["run", "--allow-read", "main.ts", input], status);
}

/** The peak resident memory of a command, in MB. It needs Linux. */
export function megabytes(args: string[], status: number = 0): number {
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
  const command = ["run", "-A", "--preload", probe, "main.ts", ...args];
  const report = run(Deno.execPath(), command, status);
  return Number(/VmHWM:\s*(\d+)/.exec(report)![1]) * 1024 / 1e6;
}
