import { MAX_ROUTE_BYTES } from "../limits.ts";
import { parseRoute } from "../route/parse.ts";
import { replay } from "../route/replay.ts";
import { minimumDeaths } from "../solver/minimum_deaths.ts";
import { decode } from "../text/decode.ts";
import { plural } from "../text/wording.ts";
import { readCase } from "./cases.ts";
import { naming, readBytes } from "./input.ts";
import { print, warn } from "./output.ts";
import { withProgress } from "./progress.ts";
import {
  BAD_INPUT,
  type Subcommand,
  SUCCESS,
  UsageError,
} from "./subcommand.ts";
import { END_KEYS, isTyped } from "./terminal.ts";

export const command: Subcommand = {
  help: {
    above: `\
Usage: jebola check INPUT ROUTE

Says whether a route, such as "C(1); 1 -> 2; C(2)", is legal and optimal.
Either file may be -, for standard input.`,
    below: `\
Example:
  jebola plan a.in | jebola check a.in -`,
  },
  flags: {},
  operands: { maxFiles: 2 },
  async run({ operands }): Promise<number> {
    if (operands.length < 2) {
      throw new UsageError("check needs an input and a route");
    }
    const [input, route] = operands;
    const patients = await readCase(input);
    if (isTyped(route)) {
      warn(`type the route, as in: C(1); 1 -> 2; then ${END_KEYS}`);
    }
    const bytes = readBytes(route, MAX_ROUTE_BYTES);
    const verdict = naming(
      route,
      () => replay(patients, parseRoute(decode(bytes))),
    );
    if (!verdict.legal) {
      const { day, rule, reason } = verdict;
      print([`illegal on day ${day} (${rule}): ${reason}\n`]);
      return BAD_INPUT;
    }
    const optimum = withProgress((options) => minimumDeaths(patients, options));
    const excess = verdict.deaths - optimum;
    const deaths = plural(verdict.deaths, "death");
    const cost = `${deaths} in ${plural(verdict.days, "day")}`;
    print([
      excess === 0n
        ? `legal and optimal: ${cost}\n`
        : `legal but not optimal: ${cost}, ${excess} more than the optimum of ${optimum}\n`,
    ]);
    return excess === 0n ? SUCCESS : BAD_INPUT;
  },
};
