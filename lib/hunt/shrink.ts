/** Makes a find smaller, for as long as the program fails in the same way. */
import { plural } from "../text/wording.ts";
import { asFind, type Find, type Judge } from "./tester.ts";
import { shrinkRoad } from "./shrink_road.ts";
import { mixedTrials, type Patients, townsIn } from "./inputs.ts";
import { areAlike } from "./fault.ts";

/** For a long find, a short road that fails alike. It shrinks sooner, and further. */
export async function preferShort(
  judge: Judge,
  find: Find,
  deadline: number,
): Promise<Find> {
  if (townsIn(find) <= 60) return find;
  for (const trial of mixedTrials(judge.rules.multi)) {
    if (townsIn(trial) > 20 || !judge.mayGoOn(deadline)) break;
    const judgement = await judge.attempt(trial.roads, trial.source, deadline);
    const short = asFind(judgement, trial);
    if (short && areAlike(short.fault, find.fault)) return short;
  }
  return find;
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

  async function adopt(roads: readonly Patients[]): Promise<boolean> {
    const status = `shrinking a find of ${plural(townsIn(find), "town")}`;
    const judgement = await judge.attempt(roads, status, deadline);
    const smaller = asFind(judgement, find.origin);
    if (!smaller || !areAlike(smaller.fault, find.fault)) return false;
    find = smaller;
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
