/** Serves a contestant's program its input, and collects its answer. */
import type { FileNames } from "../../hunt/explain.ts";
import { MAX_OUTPUT_BYTES, type Program } from "../../hunt/program.ts";
import { fileInfo, mirrorWithout, removeIfPresent } from "./files.ts";
import { runOnce } from "./process.ts";
import type { Workspace } from "./workspace.ts";

/** A program that opens files by name runs in a stand-in for the user's folder. */
export function programIn(
  workspace: Workspace,
  commandLine: readonly string[],
  files: FileNames,
): Program {
  const { folder } = workspace;
  const names = [files.input, files.output].filter((it) => it !== undefined);
  const cwd = names.length > 0
    ? mirrorWithout(names, `${folder}/mirror`)
    : undefined;
  const inputPath = files.input ? `${cwd}/${files.input}` : `${folder}/input`;
  const outputPath = files.output && `${cwd}/${files.output}`;

  return async (input, seconds) => {
    removeIfPresent(inputPath);
    Deno.writeTextFileSync(inputPath, input);
    const job = { commandLine, seconds, cwd, inputPath };
    if (!outputPath) return runOnce(job, workspace);

    removeIfPresent(outputPath);
    const answerBytes = (): number => fileInfo(outputPath)?.size ?? 0;
    const run = await runOnce({ ...job, answerBytes }, workspace);
    return run && { ...run, output: startOf(outputPath, answerBytes()) };
  };
}

function startOf(path: string, size: number): string {
  if (size === 0) return "";
  if (size > MAX_OUTPUT_BYTES) Deno.truncateSync(path, MAX_OUTPUT_BYTES);
  return Deno.readTextFileSync(path);
}
