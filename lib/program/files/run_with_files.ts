/** Serves a program its input, and collects its answer. */
import type { Command } from "../command.ts";
import {
  entriesOf,
  fileInfo,
  removeIfPresent,
  startOf,
  toOutput,
  writeAfresh,
} from "./file_system.ts";
import { type Job, runOnce } from "../process/run_process.ts";
import {
  type FileNames,
  type FileUse,
  MAX_OUTPUT_BYTES,
  type Run,
} from "../types.ts";
import { LONG_AGO, type StandIn } from "./mirror.ts";
import { expectUnmoved, inScratch, type Workspace } from "../context.ts";

/** Where a program runs, and the files that it opens by name there. */
export interface Stage {
  /** With none, it runs in the user's folder, and has no named file. */
  readonly standIn?: StandIn;
  readonly files: FileNames;
}

/** Standard input has the input too, whatever file the program reads. */
export async function serve(
  { words, env }: Command,
  stage: Stage,
  input: string,
  limits: Pick<Job, "seconds" | "limitsMemory">,
  workspace: Workspace,
): Promise<Run | undefined> {
  const { standIn, files } = stage;
  const inputPath = `${workspace.folder}/input`;
  const outputPaths = inEachHome(stage, files.output);
  inScratch(() => {
    [workspace.folder, ...standIn?.homes ?? []].forEach(expectUnmoved);
    outputPaths.forEach(removeIfPresent);
    writeAfresh(inputPath, input);
    for (const path of inEachHome(stage, files.input)) {
      writeAfresh(path, input);
      Deno.utimeSync(path, LONG_AGO, LONG_AGO);
    }
  });

  const commandLine = standIn?.words ?? words;
  const job = { ...limits, commandLine, env, cwd: standIn?.cwd, inputPath };
  if (!files.output) return runOnce(job, workspace);
  const answerBytes = (): number => Math.max(...outputPaths.map(sizeOf));
  const run = await runOnce({ ...job, answerBytes }, workspace);
  return run && { ...run, output: answerIn(outputPaths) };
}

/** What the runs so far have done in a stand-in. Its files all started out old. */
export function fileUseIn(stage: Stage): FileUse {
  const isRecent = (time?: Date | null): boolean =>
    (time ?? LONG_AGO) > LONG_AGO;
  const readInput = inEachHome(stage, stage.files.input)
    .some((path) => isRecent(fileInfo(path)?.atime));
  const written = stage.standIn!.homes.flatMap((home) =>
    entriesOf(home).filter(({ isFile }) => isFile).map(({ name }) => name)
      .filter((name) => isRecent(fileInfo(`${home}/${name}`)?.mtime))
  );
  const others = written.filter((name) => name !== stage.files.input);
  return { readInput, written: [...new Set(others)].sort() };
}

function inEachHome({ standIn }: Stage, name?: string): string[] {
  return name ? standIn!.homes.map((home) => `${home}/${name}`) : [];
}

function sizeOf(path: string): number {
  return fileInfo(path)?.size ?? 0;
}

function answerIn(paths: readonly string[]): string {
  const path = paths.find((path) => sizeOf(path) > 0);
  return path ? toOutput(startOf(path, MAX_OUTPUT_BYTES)) : "";
}
