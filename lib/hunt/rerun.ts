import { now } from "../program/clock.ts";
import type { Find, Judge } from "./tester.ts";

/** A find is run again once, and then up to so often within so many seconds. */
const MOST_RERUNS = 20;
const RERUN_SECONDS = 1;

/** Counts how often the failure comes again. A timeout already has. */
export async function rerun(judge: Judge, find: Find): Promise<Find> {
  if (find.fault.kind === "timeout") return find;
  let { failures, runs } = find;
  const end = now() + RERUN_SECONDS;
  for (let reruns = 0; reruns < MOST_RERUNS && now() < end; reruns++) {
    const again = await judge.runOnce(find.roads, "running the find again");
    if (!again) break;
    runs++;
    failures += again.failures;
  }
  return { ...find, failures, runs };
}
