import { SUBTASK_TOWNS } from "../limits.ts";
import { validate } from "../testdata/strict.ts";
import { eachFile } from "./each_file.ts";
import { naming, readBytes } from "./input.ts";
import { warn } from "./output.ts";
import type { Subcommand } from "./subcommand.ts";
import { END_KEYS, isTyped } from "./terminal.ts";
import { wholeFlag } from "./whole_flag.ts";

const LAST = SUBTASK_TOWNS.length;

export const command: Subcommand = {
  help: {
    above: `\
Usage: jebola validate [--subtask K] [FILE...]

Names the first fault for which a judge would refuse each input, or else the
subtasks that it fits. With no FILE, or with -, standard input is read.`,
    below: `\
Example:
  jebola validate --subtask 3 a.in b.in`,
  },
  flags: {
    subtask: {
      value: "K",
      help: "allow only subtask 1, 2, 3 or 4: N <= 10, 20, 60 or 3000",
    },
  },
  operands: { maxFiles: Infinity },
  run({ operands, flags }): Promise<number> {
    const subtask = wholeFlag("subtask", flags.subtask ?? `${LAST}`, 1, LAST);
    return eachFile(operands, (path, label) => {
      if (isTyped(path)) {
        warn(`type N and the N patient counts on two lines, then ${END_KEYS}`);
      }
      const towns = naming(path, () => validate(readBytes(path), subtask));
      const fits = SUBTASK_TOWNS.flatMap((most, index) =>
        towns <= most ? `${index + 1} (N <= ${most})` : []
      );
      const noun = fits.length === 1 ? "subtask" : "subtasks";
      return [`${label}valid: N = ${towns} fits ${noun} ${fits.join(", ")}\n`];
    });
  },
};
