import { escapeControls } from "../text/wording.ts";
import { print, warn } from "./output.ts";
import { BAD_INPUT, Failure, SUCCESS } from "./subcommand.ts";

/**
 * Prints the lines for each file, or for standard input if there is none. With
 * several, each gets a label. A bad file sets the status, and stops no other.
 */
export async function eachFile(
  files: readonly string[],
  linesFor: (path: string, label: string) => string[] | Promise<string[]>,
): Promise<number> {
  let status = SUCCESS;
  for (const path of files.length > 0 ? files : ["-"]) {
    let lines: string[];
    try {
      lines = await linesFor(
        path,
        files.length > 1 ? `${escapeControls(path)}: ` : "",
      );
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      warn(error.message);
      status = BAD_INPUT;
      continue;
    }
    if (!print(lines)) break;
  }
  return status;
}
