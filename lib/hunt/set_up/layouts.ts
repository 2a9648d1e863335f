/** Finds out whether a program expects its input in a layout that no judge gives. */
import type { Layout } from "../inputs.ts";
import {
  hasRightValue,
  MARGIN,
  type ProbeCounts,
  runFirstProbe,
  runProbes,
  type SetUp,
  type TesterFor,
} from "./probes.ts";

/** How many probes were right in the judge's layout, and in the other one. */
export interface ExpectedLayout {
  readonly layout: Layout;
  readonly before: number;
  readonly after: number;
}

const LAYOUTS: readonly Layout[] = ["count of cases first", "one value a line"];

/** Returns undefined unless one of them gets clearly more right answers than the judge's layout did. */
export async function expectedLayout(
  given: SetUp,
  { right: before }: ProbeCounts,
  testerFor: TesterFor,
): Promise<ExpectedLayout | undefined> {
  for (const layout of LAYOUTS) {
    const tester = testerFor(given, layout);
    // The first probe is the easiest, and most programs need no more than this one run.
    if (!hasRightValue(await runFirstProbe(tester))) continue;
    const { right: after } = await runProbes(tester);
    if (after - before >= MARGIN) return { layout, before, after };
  }
}
