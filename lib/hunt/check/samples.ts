/** Runs a checked build on the samples, and finds the shortest road that gives an error. */
import { minimumDeaths } from "../../mod.ts";
import type { Checker } from "../../program/checked.ts";
import { ignoring, Interrupted } from "../../program/errors.ts";
import { Budget, BUDGETS } from "../budgets.ts";
import { inputText, sampleInputs, type TestInput, townsIn } from "../inputs.ts";
import type { OnRun, Rules } from "../tester.ts";
import {
  type Finding,
  inspect,
  type Inspection,
  OUT_OF_TIME,
} from "./inspect.ts";

export interface FindingOnRoad {
  readonly finding: Finding;
  /** A sample, or the start of one. */
  readonly input: TestInput;
}

export interface SampleCheck {
  readonly found?: FindingOnRoad;
  /** Why the first sample that was not finished was not. */
  readonly failure?: string;
  /** How many samples had no error. */
  readonly clean: number;
}

/** The judged build must have passed the samples. */
export async function inspectSamples(
  checker: Checker,
  rules: Rules,
  onRun: OnRun,
): Promise<SampleCheck> {
  let budget = new Budget(BUDGETS.checkingSamples);
  let clean = 0;
  let failure: string | undefined;
  let found: FindingOnRoad | undefined;

  // Only the longest may overrun an array, so it must not wait for the others.
  const samples = sampleInputs(rules.subtask);
  await inspectSample(samples.pop()!, BUDGETS.checkingLongestSample.seconds);
  if (!found) await inspectFromShortest();
  else await inspectFromShortest().catch(ignoring(Interrupted));
  if (found) await shorten(found.input).catch(ignoring(Interrupted));
  return { found, failure, clean };

  async function inspectFromShortest(): Promise<void> {
    for (const sample of samples) {
      if (found && townsIn(sample) >= townsIn(found.input)) return;
      await inspectSample(sample, budget.seconds);
    }
  }

  async function inspectSample(
    sample: TestInput,
    seconds: number,
  ): Promise<void> {
    const inspection = await inspectRoad(sample, seconds);
    if (inspection.kind === "no error") clean++;
    if (inspection.kind === "not finished") failure ??= inspection.reason;
  }

  /** Keeps any finding, so each road must be shorter than that of the last finding. */
  async function inspectRoad(
    input: TestInput,
    seconds: number,
  ): Promise<Inspection> {
    if (budget.isSpent) return { kind: "not finished", reason: OUT_OF_TIME };
    onRun(`checking ${input.source}`);
    const output = input.roads.map(minimumDeaths).join("\n");
    const inspection = await inspect(checker, {
      input: inputText(input.roads, rules),
      judged: { ending: { kind: "success" }, output },
      seconds,
    }, budget);
    if (inspection.kind === "error") {
      if (!found) budget = new Budget(BUDGETS.narrowingFinding);
      found = { finding: inspection.finding, input };
    }
    return inspection;
  }

  /** A binary search among the starts of a sample. Most often, only the whole gives the error. */
  async function shorten({ roads: [road], source }: TestInput): Promise<void> {
    let without = 0;
    let withError = road.length;
    let towns = withError - 1;
    while (towns > without) {
      const start = {
        roads: [road.slice(0, towns)],
        source: `the start of ${source}`,
      };
      const { kind } = await inspectRoad(start, budget.seconds);
      if (kind === "error") withError = towns;
      else without = towns;
      towns = Math.floor((without + withError) / 2);
    }
  }
}
