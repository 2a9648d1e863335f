import type { Solution } from "../route/solve.ts";
import { summarise } from "./summary.ts";

/** One line of JSON. Deaths are a string, since they can pass 2^53. */
export function* formatJson(
  patients: Uint32Array,
  solution: Solution,
): Generator<string, void> {
  const { days, cureDays } = summarise(patients, solution);
  yield `{"deaths":"${solution.deaths}","days":${days},"cureDays":[`;
  for (const [index, day] of cureDays.entries()) {
    yield index === 0 ? `${day}` : `,${day}`;
  }
  yield `],"blocks":${JSON.stringify(solution.blocks)}}\n`;
}
