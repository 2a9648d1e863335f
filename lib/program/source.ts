/** From a source file to the command that runs it, as a judge would build it. */
import { basename, join } from "./node.ts";
import type { Context } from "./context.ts";
import {
  copyFile,
  isExecutable,
  isFile,
  shebangOf,
  textOf,
} from "./files/file_system.ts";
import { isPath } from "./files/names.ts";
import { inRunFolder } from "./files/run_folder.ts";
import { inScratch } from "./files/scratch.ts";
import { NO_COLOUR_OR_LOCALE } from "./languages/compile.ts";
import type { BuildJob } from "./languages/language.ts";
import { languageOf } from "./languages/languages.ts";
import { interpreted } from "./languages/interpreted.ts";
import type { Build, Prepared } from "./types.ts";

export function isSource(path: string): boolean {
  return languageOf(path) !== undefined && isFile(path);
}

/** It is copied first, since people go on editing during a hunt. */
export async function prepareSource(
  [path, ...args]: readonly string[],
  context: Context,
): Promise<Prepared> {
  const { scratchFolder } = context;
  const text = textOf(path);
  const copy = join(scratchFolder, "source", basename(path));
  const folder = join(scratchFolder, "build");
  inScratch(() => {
    Deno.mkdirSync(join(scratchFolder, "source"));
    Deno.mkdirSync(folder);
    copyFile(path, copy);
  });

  const language = languageOf(path)!;
  const system = language.systems?.[Deno.build.os];
  const job = {
    language,
    systemFlags: system?.flags ?? [],
    source: { path, copy, text },
    folder,
    context,
  };
  const built = byShebang(job) ??
    { stackMegabytes: system?.stackMegabytes, ...await language.build(job) };
  const { command, script = copy } = built;
  const cwd = inRunFolder(scratchFolder, "work");
  return {
    ...built,
    command: {
      ...command,
      argv: [...command.argv, ...args],
      env: { ...NO_COLOUR_OR_LOCALE, ...command.env },
    },
    name: path,
    contents: { cwd, copies: new Map([[join(cwd, basename(script)), script]]) },
    files: [copy, ...command.argv.filter((it) => it.startsWith(folder))]
      .filter(isFile),
  };
}

/** Returns undefined unless the source is executable, is given as a path, and has a `#!` line. */
function byShebang(job: BuildJob): Build | undefined {
  const { path } = job.source;
  const line = isPath(path) && isExecutable(path) && shebangOf(path);
  if (!line) return undefined;
  const built = interpreted(job, line.slice("#!".length).trim().split(/\s+/));
  return {
    ...built,
    command: { ...built.command, argv: [`./${basename(path)}`] },
    lacksCollectorLimits: true,
  };
}
