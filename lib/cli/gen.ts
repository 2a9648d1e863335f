import { MAX_PATIENTS, MAX_TOWNS } from "../limits.ts";
import { formatInput, generate, MAX_SEED, SHAPES } from "../testdata/shapes.ts";
import { quote } from "../text/wording.ts";
import { type Command, SUCCESS, usageError } from "./command.ts";
import { print } from "./output.ts";

/** `jebola gen --shape NAME --towns N [--seed S] [--max A]` */
export const command: Command = {
  flags: ["shape", "towns", "seed", "max"],
  maxFiles: 0,
  run(
    { flags: { shape, towns, seed = "1", max = `${MAX_PATIENTS}` } },
  ): number {
    if (!shape || !towns) throw usageError("gen needs --shape and --towns");
    if (!Object.hasOwn(SHAPES, shape)) {
      const known = Object.keys(SHAPES).join(", ");
      throw usageError(
        `unknown shape ${quote(shape)}: expected one of ${known}`,
      );
    }
    const patients = generate(
      SHAPES[shape],
      wholeFlag("towns", towns, MAX_TOWNS),
      wholeFlag("seed", seed, MAX_SEED),
      wholeFlag("max", max, MAX_PATIENTS),
    );
    print(formatInput(patients));
    return SUCCESS;
  },
};

function wholeFlag(name: string, text: string, max: number): number {
  const value = /^\d+$/.test(text) ? Number(text) : 0;
  if (value >= 1 && value <= max) return value;
  throw usageError(
    `--${name} is ${quote(text)}: expected digits, from 1 to ${max}`,
  );
}
