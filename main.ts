/** The jebola command. Its main job is here: read a road, run the DP, print the answer. */
import { eachCase } from "./lib/cli/cases.ts";
import { dispatch } from "./lib/cli/dispatch.ts";
import { eachFile } from "./lib/cli/each_file.ts";
import { exit } from "./lib/cli/exit.ts";
import { GENERAL_HELP } from "./lib/cli/general_help.ts";
import { print } from "./lib/cli/output.ts";
import { withProgress } from "./lib/cli/progress.ts";
import type { Subcommand } from "./lib/cli/subcommand.ts";
import { isTyped } from "./lib/cli/terminal.ts";
// Not lib/mod.ts, which would load the tolerant reader at every start.
import { minimumDeaths } from "./lib/solver/minimum_deaths.ts";

/** Returns the lines to print. They are held back, since a later case may be bad. */
async function solveFile(
  path: string,
  label: string,
  multi: boolean,
): Promise<string[]> {
  const lines: string[] = [];
  const printsAtOnce = isTyped(path);
  await eachCase(path, multi, (patients) => {
    const deaths = withProgress((options) => minimumDeaths(patients, options));
    lines.push(`${label}${deaths}\n`);
    if (printsAtOnce) print(lines.splice(0));
  });
  return lines;
}

/** `jebola [solve] [--multi] [FILE...]` */
const solve: Subcommand = {
  help: GENERAL_HELP,
  flags: {
    multi: { help: "read cases up to a lone 0, and print one answer a line" },
  },
  operands: { maxFiles: Infinity },
  run: ({ operands, flags }) =>
    eachFile(
      operands,
      (path, label) => solveFile(path, label, "multi" in flags),
    ),
};

await exit(await dispatch(Deno.args, solve));
