import { minimumDeaths } from "../mod.ts";
import { escapeControls } from "../text/wording.ts";
import { BAD_INPUT, type Command, Failure, SUCCESS } from "./command.ts";
import { isTyped, readCase, withReader } from "./input.ts";
import { print, warn } from "./output.ts";
import { withProgress } from "./progress.ts";

/** `jebola [solve] [--multi] [FILE...]` */
export const command: Command = {
  flags: ["multi"],
  maxFiles: Infinity,
  run({ files, flags }): number {
    let status = SUCCESS;
    for (const path of files.length > 0 ? files : ["-"]) {
      const label = files.length > 1 ? `${escapeControls(path)}: ` : "";
      let lines: string[];
      try {
        lines = "multi" in flags
          ? solveCases(path, label)
          : [answer(readCase(path), label)];
      } catch (error) {
        if (!(error instanceof Failure)) throw error;
        warn(error.message);
        status = BAD_INPUT;
        continue;
      }
      if (!print(lines)) break;
    }
    return status;
  },
};

function answer(patients: Uint32Array, label: string): string {
  const deaths = withProgress((options) => minimumDeaths(patients, options));
  return `${label}${deaths}\n`;
}

/** Answers are held until the file proves sound, but a typist gets each at once. */
function solveCases(path: string, label: string): string[] {
  const typed = isTyped(path);
  if (typed) warn("for each case type N, then the N patient counts; 0 to end");
  const held: string[] = [];
  withReader(path, (reader) => {
    for (const patients of reader.cases(typed)) {
      held.push(answer(patients, label));
      if (typed) print(held.splice(0));
    }
  });
  return held;
}
