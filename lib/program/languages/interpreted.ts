/** What the languages with no compiler share. */
import { basename } from "../node.ts";
import { asArgument, extensionOf } from "../files/names.ts";
import { launcher } from "../process/launcher.ts";
import type { Build } from "../types.ts";
import { writeBuildFile } from "./compile.ts";
import type { BuildJob } from "./language.ts";

/** Runs the source, or a changed `script`, with an interpreter and its flags. */
export function interpreted(
  job: BuildJob,
  interpreter: readonly string[],
  script: string = job.source.copy,
): Build {
  const empty = writeBuildFile(job, `.empty${extensionOf(script)}`, "");
  return {
    command: {
      argv: [...interpreter, asArgument(basename(script))],
      emptyArgv: [...interpreter, empty],
    },
    script,
    asCommand: [...interpreter, asArgument(job.source.path)],
  };
}

/** Adds flags to a variable of the user's that lists some. A later flag wins. */
export function appended(
  variable: string,
  separator: string,
  flags: string,
): string {
  const own = launcher.usersValueOf(variable);
  return own ? `${own}${separator}${flags}` : flags;
}
