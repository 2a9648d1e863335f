/** Writes a program's input, runs it, and reads its answer. */
import type { Context } from "./context.ts";
import {
  entriesOf,
  fileInfo,
  removeIfPresent,
  replaceFile,
  startOf,
  toOutput,
  unlock,
} from "./files/file_system.ts";
import { LONG_AGO, type Mirror } from "./files/mirror.ts";
import { expectNoLink, inScratch } from "./files/scratch.ts";
import { type ProcessOptions, runProcess } from "./process/run_process.ts";
import {
  type Command,
  type FileUse,
  MAX_OUTPUT_BYTES,
  type Run,
} from "./types.ts";

/**
 * With no mirror, the program runs in the user's folder and uses its standard streams.
 * Standard input always holds the input, even if a named file does too.
 */
export async function runWithFiles(
  command: Command,
  mirror: Mirror | undefined,
  input: string,
  limits: Pick<ProcessOptions, "seconds" | "memoryLimit">,
  context: Context,
): Promise<Run> {
  const inputPath = `${context.scratchFolder}/input`;
  const outputPaths = pathsOf("output", mirror);
  inScratch(() => {
    expectNoLink(context.scratchFolder);
    mirror?.programFolders.forEach(expectNoLink);
    mirror?.programFolders.forEach(unlock);
    outputPaths.forEach(removeIfPresent);
    replaceFile(inputPath, input);
    for (const path of pathsOf("input", mirror)) {
      replaceFile(path, input);
      Deno.utimeSync(path, LONG_AGO, LONG_AGO);
    }
  });

  const { argv } = mirror ?? command;
  const { env } = command;
  const options = { ...limits, argv, env, cwd: mirror?.cwd, inputPath };
  if (outputPaths.length === 0) return runProcess(options, context);
  const answerBytes = (): number => Math.max(...outputPaths.map(sizeOf));
  const run = await runProcess({ ...options, answerBytes }, context);
  return { ...run, output: answerIn(outputPaths) };
}

/** Which files the runs so far have used in a mirror, going by the files' times. */
export function fileUseIn(mirror: Mirror): FileUse {
  const isRecent = (time?: Date | null): boolean =>
    (time ?? LONG_AGO) > LONG_AGO;
  const readInput = pathsOf("input", mirror)
    .some((path) => isRecent(fileInfo(path)?.atime));
  const written = mirror.programFolders.flatMap((folder) =>
    entriesOf(folder).filter(({ isFile }) => isFile).map(({ name }) => name)
      .filter((name) => isRecent(fileInfo(`${folder}/${name}`)?.mtime))
  );
  const others = written.filter((name) => name !== mirror.files.input);
  return { readInput, written: [...new Set(others)].sort() };
}

/** Each path at which the program may open its named input, or its named output. */
function pathsOf(file: "input" | "output", mirror?: Mirror): string[] {
  const name = mirror?.files[file];
  return name ? mirror.programFolders.map((folder) => `${folder}/${name}`) : [];
}

function sizeOf(path: string): number {
  return fileInfo(path)?.size ?? 0;
}

function answerIn(paths: readonly string[]): string {
  const path = paths.find((path) => sizeOf(path) > 0);
  return path ? toOutput(startOf(path, MAX_OUTPUT_BYTES)) : "";
}
