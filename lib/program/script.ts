/** A script runs where it is, and is read at each run. Once it changes, its snapshot runs. */
import { asArgument } from "./files/paths.ts";
import type { Snapshot } from "./files/snapshot.ts";
import type { Command, Runner } from "./types.ts";

/** Whether a command reads the user's source as it runs. */
export function isScript({ files }: Command, source: Snapshot): boolean {
  return files.includes(asArgument(source.path));
}

/** The command that runs the source as it was when the snapshot was taken. */
export function asAtStart(command: Command, source: Snapshot): Command {
  if (!isScript(command, source) || !source.hasChanged()) return command;
  const toCopy = (word: string): string =>
    word === asArgument(source.path) ? source.copy : word;
  return {
    ...command,
    argv: command.argv.map(toCopy),
    files: command.files.map(toCopy),
  };
}

/** `newRunner` must use `asAtStart`. A run that may have read new text is made again. */
export function scriptRunner(
  source: Snapshot,
  newRunner: () => Runner,
): Runner {
  const inPlace = newRunner();
  let ofSnapshot: Runner | undefined;
  return async (input, seconds) => {
    if (!source.hasChanged()) {
      const run = await inPlace(input, seconds);
      if (!source.hasChanged()) return run;
    }
    ofSnapshot ??= newRunner();
    return ofSnapshot(input, seconds);
  };
}
