import { formatBlocks } from "../report/blocks.ts";
import { formatJson } from "../report/json.ts";
import { formatSvg } from "../report/svg.ts";
import { formatTable } from "../report/table.ts";
import { formatRoute } from "../route/notation.ts";
import { type Solution, solve } from "../route/solve.ts";
import { quote } from "../text/wording.ts";
import { readCase } from "./cases.ts";
import { print } from "./output.ts";
import { withProgress } from "./progress.ts";
import { type Subcommand, SUCCESS, UsageError } from "./subcommand.ts";

type Format = (patients: Uint32Array, solution: Solution) => Iterable<string>;

const FORMATS = new Map<string, Format>([
  ["text", (_, { days }) => formatRoute(days)],
  ["blocks", formatBlocks],
  ["table", formatTable],
  ["json", formatJson],
  ["svg", formatSvg],
]);

export const command: Subcommand = {
  help: {
    above: `\
Usage: jebola plan [FILE] [--format FORMAT]

Prints an optimal route. With no FILE, or with -, standard input is read.`,
    below: `\
Examples:
  jebola plan a.in --format blocks       says what each turn back saves
  jebola plan a.in --format svg > a.svg`,
  },
  flags: {
    format: {
      value: "FORMAT",
      help: "text (the default), blocks, table, json or svg",
    },
  },
  operands: { maxFiles: 1 },
  async run({ operands, flags }): Promise<number> {
    const name = flags.format ?? "text";
    const format = FORMATS.get(name);
    if (!format) {
      const known = [...FORMATS.keys()].join(", ");
      throw new UsageError(
        `unknown format ${quote(name)}: expected one of ${known}`,
      );
    }
    const patients = await readCase(operands[0] ?? "-");
    const solution = withProgress((options) => solve(patients, options));
    print(format(patients, solution));
    return SUCCESS;
  },
};
