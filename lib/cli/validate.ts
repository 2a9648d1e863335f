import { SUBTASK_TOWNS } from "../limits.ts";
import { validate } from "../testdata/strict.ts";
import { eachFile } from "./each_file.ts";
import { naming, readBytes } from "./input.ts";
import { warn } from "./output.ts";
import type { Subcommand } from "./subcommand.ts";
import { END_KEYS, isTyped } from "./terminal.ts";
import { wholeFlag } from "./whole_flag.ts";

const LAST = SUBTASK_TOWNS.length;

/** `jebola validate [--subtask K] [FILE...]` */
export const command: Subcommand = {
  flags: ["subtask"],
  maxOperands: Infinity,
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
