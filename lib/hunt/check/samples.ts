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

interface FindingOnRoad {
  readonly finding: Finding;
  /** A sample, or the start of one. */
  readonly input: TestInput;
}

interface SampleCheck {
  readonly found?: FindingOnRoad;
  /** Why the first sample that was not finished was not. */
  readonly failure?: string;
  /** How many samples had no error. */
  readonly clean: number;
}

/** What each run of the checked build needs. */
interface Checking {
  readonly checker: Checker;
  readonly rules: Rules;
  readonly onRun: OnRun;
}

/** Stops at the first finding. The judged build must have passed the samples. */
export async function inspectSamples(checking: Checking): Promise<SampleCheck> {
  const budget = new Budget(BUDGETS.checkingSamples);
  const samples = sampleInputs(checking.rules.subtask);
  // Only the longest may overrun an array, so it must not wait for the others.
  const longest = samples.pop()!;
  let clean = 0;
  let failure: string | undefined;
  for (const input of [longest, ...samples]) {
    const { seconds } = input === longest
      ? BUDGETS.checkingLongestSample
      : budget;
    const inspection = await inspectRoad(checking, input, budget, seconds);
    if (inspection.kind === "error") {
      return { found: { finding: inspection.finding, input }, clean };
    }
    if (inspection.kind === "no error") clean++;
    else failure ??= inspection.reason;
  }
  return { failure, clean };
}

/** Tries the shorter samples, and then the starts of the shortest that gives a finding. */
export async function onShortestRoad(
  checking: Checking,
  found: FindingOnRoad,
): Promise<FindingOnRoad> {
  const budget = new Budget(BUDGETS.narrowingFinding);
  let shortest = found;
  await tryShorterSamples().then(tryStarts).catch(ignoring(Interrupted));
  return shortest;

  async function keepIfFound(input: TestInput): Promise<boolean> {
    const inspection = await inspectRoad(checking, input, budget);
    if (inspection.kind !== "error") return false;
    shortest = { finding: inspection.finding, input };
    return true;
  }

  async function tryShorterSamples(): Promise<void> {
    for (const sample of sampleInputs()) {
      if (townsIn(sample) >= townsIn(found.input)) return;
      if (await keepIfFound(sample)) return;
    }
  }

  /** A binary search. It starts at the top, since most often only the whole road will do. */
  async function tryStarts(): Promise<void> {
    const { roads: [road], source } = shortest.input;
    let tooShort = 0;
    let towns = road.length - 1;
    while (towns > tooShort) {
      const start = {
        roads: [road.slice(0, towns)],
        source: `the start of ${source}`,
      };
      if (!await keepIfFound(start)) tooShort = towns;
      towns = Math.floor((tooShort + townsIn(shortest.input)) / 2);
    }
  }
}

async function inspectRoad(
  { checker, rules, onRun }: Checking,
  { roads, source }: TestInput,
  budget: Budget,
  seconds: number = budget.seconds,
): Promise<Inspection> {
  if (budget.isSpent) return { kind: "not finished", reason: OUT_OF_TIME };
  onRun(`checking ${source}`);
  const output = roads.map(minimumDeaths).join("\n");
  const judged = { ending: { kind: "success" }, output } as const;
  const input = inputText(roads, rules);
  return await inspect(checker, { input, judged, seconds }, budget);
}
