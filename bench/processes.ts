/** Whole runs of Deno, on files in a scratch folder. */
import { inputText } from "./inputs.ts";

const folder = Deno.makeTempDirSync();
addEventListener("unload", () => Deno.removeSync(folder, { recursive: true }));

export const MAIN = `${import.meta.dirname}/../main.ts`;

export function scratchFile(name: string, text: string): string {
  Deno.writeTextFileSync(`${folder}/${name}`, text);
  return `${folder}/${name}`;
}

export function inputFile(name: string, towns: number): string {
  return scratchFile(`${name}-${towns}.in`, inputText(name, towns));
}

/** Runs Deno to its end, and returns its standard error. */
export function deno(...args: string[]): string {
  const command = new Deno.Command(Deno.execPath(), { args, stdout: "null" });
  const { success, stderr } = command.outputSync();
  const text = new TextDecoder().decode(stderr);
  if (!success) throw new Error(`Cannot run deno ${args.join(" ")}: ${text}`);
  return text;
}
