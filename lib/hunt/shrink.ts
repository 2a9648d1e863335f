/** Makes a find smaller, for as long as the program fails in the same way. */
import { plural } from "../text/wording.ts";
import { type Find, isFind, type Judge } from "./judge.ts";
import type { Lead } from "./search.ts";
import { shrinkRoad } from "./shrink_road.ts";
import { mixedTrials, type Road, townsIn } from "./trials.ts";

/** For a long find, a short road that fails alike. It shrinks sooner, and further. */
export async function preferShort(
  judge: Judge,
  lead: Lead,
  deadline: number,
): Promise<Lead> {
  if (townsIn(lead.find) <= 60) return lead;
  for (const trial of mixedTrials(judge.rules.multi)) {
    if (townsIn(trial) > 20 || !judge.mayGoOn(deadline)) break;
    const result = await judge.attempt(trial.roads, trial.source, deadline);
    if (isFind(result) && result.fault === lead.find.fault) {
      return { find: result, origin: trial };
    }
  }
  return lead;
}

/** Unless the deadline cuts in, no case or town can go, and no value can fall by 1. */
export async function shrink(
  judge: Judge,
  find: Find,
  deadline: number,
): Promise<Find> {
  let before: Find;
  do {
    before = find;
    await dropCases();
    for (let at = find.roads.length - 1; at >= 0; at--) await shrinkCase(at);
    // One smaller case may let another shrink further.
  } while (before.roads.length > 1 && find !== before);
  return find;

  async function adopt(roads: readonly Road[]): Promise<boolean> {
    const status = `shrinking a find of ${plural(townsIn(find), "town")}`;
    const result = await judge.attempt(roads, status, deadline);
    if (!isFind(result) || result.fault !== find.fault) return false;
    find = result;
    return true;
  }

  async function dropCases(): Promise<void> {
    let at = 0;
    while (at < find.roads.length && find.roads.length > 1) {
      if (!await adopt(find.roads.toSpliced(at, 1))) at++;
    }
  }

  async function shrinkCase(at: number): Promise<void> {
    const smaller = shrinkRoad(find.roads[at]);
    let next = smaller.next();
    while (!next.done && judge.mayGoOn(deadline)) {
      next = smaller.next(await adopt(find.roads.with(at, next.value)));
    }
  }
}
