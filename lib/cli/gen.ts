import { MAX_PATIENTS, MAX_TOWNS } from "../limits.ts";
import { mixed } from "../testdata/mixed.ts";
import { formatInput, generate, MAX_SEED, SHAPES } from "../testdata/shapes.ts";
import { quote } from "../text/wording.ts";
import { type Command, SUCCESS, usageError } from "./command.ts";
import { print } from "./output.ts";
import { wholeFlag } from "./whole_flag.ts";

const NAMES: string[] = ["mixed", ...Object.keys(SHAPES)];

/** `jebola gen --towns N [--shape NAME] [--seed S] [--max A]` */
export const command: Command = {
  flags: ["shape", "towns", "seed", "max"],
  maxFiles: 0,
  run(
    { flags: { shape = "mixed", towns, seed = "1", max = `${MAX_PATIENTS}` } },
  ): number {
    if (!towns) throw usageError("gen needs --towns");
    if (!NAMES.includes(shape)) {
      throw usageError(
        `unknown shape ${quote(shape)}: expected one of ${NAMES.join(", ")}`,
      );
    }
    const numbers = [
      wholeFlag("towns", towns, 1, MAX_TOWNS),
      wholeFlag("seed", seed, 0, MAX_SEED),
      wholeFlag("max", max, 1, MAX_PATIENTS),
    ] as const;
    const patients = shape === "mixed"
      ? mixed(...numbers)
      : generate(SHAPES[shape], ...numbers);
    print(formatInput(patients));
    return SUCCESS;
  },
};
