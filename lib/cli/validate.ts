import { SUBTASK_TOWNS } from "../limits.ts";
import { validate } from "../testdata/strict.ts";
import { type Command, SUCCESS } from "./command.ts";
import { withBytes } from "./input.ts";
import { print, warn } from "./output.ts";
import { END_KEYS, isTyped } from "./terminal.ts";

/** `jebola validate [FILE]` */
export const command: Command = {
  flags: [],
  maxFiles: 1,
  run({ files: [path = "-"] }): number {
    if (isTyped(path)) {
      warn(`type N and the N patient counts on two lines, then ${END_KEYS}`);
    }
    const towns = withBytes(path, validate);
    const fits = SUBTASK_TOWNS.flatMap((most, index) =>
      towns <= most ? `${index + 1} (N <= ${most})` : []
    );
    const noun = fits.length === 1 ? "subtask" : "subtasks";
    print([`valid: N = ${towns} fits ${noun} ${fits.join(", ")}\n`]);
    return SUCCESS;
  },
};
