import { MAX_PATIENTS, MAX_TOWNS } from "../limits.ts";
import { mixed } from "../testdata/mixed.ts";
import { MAX_SEED, randomIntegers } from "../testdata/random.ts";
import { formatInput, generate, SHAPES } from "../testdata/shapes.ts";
import { quote } from "../text/wording.ts";
import { print } from "./output.ts";
import { type Subcommand, SUCCESS, UsageError } from "./subcommand.ts";
import { wholeFlag } from "./whole_flag.ts";

const NAMES: string[] = ["mixed", ...Object.keys(SHAPES)];

const SHAPE_LINES: string[] = Object.entries(SHAPES).map((
  [name, { stresses, random }],
) => `  ${(random ? `${name} *` : name).padEnd(17)}${stresses}`);

export const command: Subcommand = {
  help: {
    above: `\
Usage: jebola gen --towns N [--shape NAME] [--seed S] [--max A]

Prints a test input. The same flags give the same bytes on every platform.`,
    below: `\
Shapes:
  mixed *          the seed picks the structure too: best for hunting a mistake
${SHAPE_LINES.join("\n")}

Examples:
  jebola gen --towns 20 --seed 7
  jebola gen --shape magnitudes --towns 8 --seed 5 --max 100`,
  },
  flags: {
    towns: { value: "N", help: "1 to 1e6; judges allow 3000" },
    shape: {
      value: "NAME",
      help: "one of the shapes below; by default, mixed",
    },
    seed: {
      value: "S",
      help: `0 to ${MAX_SEED}, by default 1; it varies the shapes marked *`,
    },
    max: { value: "A", help: "the largest value: 1 to 1e9 (the default)" },
  },
  operands: { maxFiles: 0 },
  run({ flags }): number {
    const { shape = "mixed" } = flags;
    if (!flags.towns) throw new UsageError("gen needs --towns");
    if (!NAMES.includes(shape)) {
      throw new UsageError(
        `unknown shape ${quote(shape)}: expected one of ${NAMES.join(", ")}`,
      );
    }
    const towns = wholeFlag("towns", flags.towns, 1, MAX_TOWNS);
    const seed = wholeFlag("seed", flags.seed ?? "1", 0, MAX_SEED);
    const max = wholeFlag(
      "max",
      flags.max ?? `${MAX_PATIENTS}`,
      1,
      MAX_PATIENTS,
    );
    const patients = shape === "mixed"
      ? mixed(towns, seed, max)
      : generate(SHAPES[shape], towns, randomIntegers(seed), max);
    print(formatInput(patients));
    return SUCCESS;
  },
};
