/** Serves a program its input, and collects its answer. */
import {
  entriesOf,
  fileInfo,
  removeIfPresent,
  replaceFile,
  startOf,
  toOutput,
} from "./file_system.ts";
import { type ProcessOptions, runProcess } from "../process/run_process.ts";
import {
  type Command,
  type FileNames,
  type FileUse,
  MAX_OUTPUT_BYTES,
  type Run,
} from "../types.ts";
import { LONG_AGO, type Mirror } from "./mirror.ts";
import { type Context, expectNoLink, inScratch } from "../context.ts";

/** Where a program runs, and the files that it opens by name there. */
export interface Stage {
  /** With none, it runs in the user's folder, and has no named file. */
  readonly mirror?: Mirror;
  readonly files: FileNames;
}

/** Standard input has the input too, whatever file the program reads. */
export async function runWithFiles(
  command: Command,
  stage: Stage,
  input: string,
  limits: Pick<ProcessOptions, "seconds" | "limitsMemory">,
  context: Context,
): Promise<Run | undefined> {
  const { mirror, files } = stage;
  const inputPath = `${context.folder}/input`;
  const outputPaths = inEachProgramFolder(stage, files.output);
  inScratch(() => {
    [context.folder, ...mirror?.programFolders ?? []].forEach(expectNoLink);
    outputPaths.forEach(removeIfPresent);
    replaceFile(inputPath, input);
    for (const path of inEachProgramFolder(stage, files.input)) {
      replaceFile(path, input);
      Deno.utimeSync(path, LONG_AGO, LONG_AGO);
    }
  });

  const { argv } = mirror ?? command;
  const { env } = command;
  const options = { ...limits, argv, env, cwd: mirror?.cwd, inputPath };
  if (!files.output) return runProcess(options, context);
  const answerBytes = (): number => Math.max(...outputPaths.map(sizeOf));
  const run = await runProcess({ ...options, answerBytes }, context);
  return run && { ...run, output: answerIn(outputPaths) };
}

/** What the runs so far have done in a stand-in. Its files all started out old. */
export function fileUseIn(stage: Stage): FileUse {
  const isRecent = (time?: Date | null): boolean =>
    (time ?? LONG_AGO) > LONG_AGO;
  const readInput = inEachProgramFolder(stage, stage.files.input)
    .some((path) => isRecent(fileInfo(path)?.atime));
  const written = stage.mirror!.programFolders.flatMap((folder) =>
    entriesOf(folder).filter(({ isFile }) => isFile).map(({ name }) => name)
      .filter((name) => isRecent(fileInfo(`${folder}/${name}`)?.mtime))
  );
  const others = written.filter((name) => name !== stage.files.input);
  return { readInput, written: [...new Set(others)].sort() };
}

function inEachProgramFolder({ mirror }: Stage, name?: string): string[] {
  return name
    ? mirror!.programFolders.map((folder) => `${folder}/${name}`)
    : [];
}

function sizeOf(path: string): number {
  return fileInfo(path)?.size ?? 0;
}

function answerIn(paths: readonly string[]): string {
  const path = paths.find((path) => sizeOf(path) > 0);
  return path ? toOutput(startOf(path, MAX_OUTPUT_BYTES)) : "";
}
