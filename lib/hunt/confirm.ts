/** What must be known about a find before it is reported. */
import { samples } from "../testdata/samples.ts";
import { type Find, type Judge, now } from "./judge.ts";

/** A find is run again once, and then up to so often within so many seconds. */
const MOST_RERUNS = 20;
const RERUN_SECONDS = 1;

/** The samples that show whether a program heeds its input at all. */
const PROBES: string[] = ["example", "subtask-3"];

/** Counts how often the failure comes again. A timeout already has. */
export async function rerun(judge: Judge, find: Find): Promise<Find> {
  if (find.fault === "A timeout") return find;
  let { failures, runs } = find;
  const end = now() + RERUN_SECONDS;
  for (let reruns = 0; reruns < MOST_RERUNS && now() < end; reruns++) {
    const result = await judge.run(find.roads, "running the find again");
    if (!result) break;
    runs++;
    if (result.fault) failures++;
  }
  return { ...find, failures, runs };
}

/** A fault that lies in how the program is run, and not in its method. */
export type SetUpFault = "wants a final 0" | "no answer" | "one answer";

export async function setUpFault(
  judge: Judge,
): Promise<SetUpFault | undefined> {
  const status = "checking the set-up";
  const roads = samples();
  for (const name of PROBES) {
    if (judge.hasEverPassed && judge.outputs.size > 1) return undefined;
    const result = await judge.run([roads[name]], status);
    if (!result) return undefined;
    if (result.fault === "A timeout") break; // each costs the whole limit
  }
  const [output, another] = judge.outputs;
  if (!judge.hasEverPassed && !judge.rules.multi) {
    const withZero = await judge.run([roads.example], status, Infinity, true);
    if (!withZero) return undefined;
    if (!withZero.fault) return "wants a final 0";
  }
  if (another !== undefined) return undefined;
  return output === "" ? "no answer" : "one answer";
}
