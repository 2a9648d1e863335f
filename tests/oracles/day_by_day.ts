// @ts-nocheck: tests carry no type annotations
// The rules as the statement gives them, and a search through every route.
// Nothing here knows of blocks, or imports from lib/. A set of towns is one
// number, so that a state is quick to copy and compare. It holds up to 30 towns.

const NO_TOWNS = 0;
const has = (set, town) => (set & (1 << town)) !== 0;
const withTown = (set, town) => set | (1 << town);
const without = (set, town) => set & ~(1 << town);

/** He has `left` some towns uncured, and is `bound` to those that he has since neared. */
const START = { at: 1, cured: NO_TOWNS, left: NO_TOWNS, bound: NO_TOWNS };

const townsOf = (patients) => Array.from(patients, (_, index) => index + 1);

/** The state after one more day, or the rule that the day breaks. */
function afterDay(towns, { at, cured, left, bound }, day) {
  if (day.action === "cure") {
    const { town } = day;
    if (town !== at) return { rule: "cure-elsewhere", town };
    if (has(cured, town)) return { rule: "cure-twice", town };
    return {
      at,
      cured: withTown(cured, town),
      left: without(left, town),
      bound: without(bound, town),
    };
  }
  const { from, to } = day;
  if (from !== at) return { rule: "jump", town: from };
  if (Math.abs(to - from) !== 1) return { rule: "jump", town: to };
  if (!towns.includes(to)) return { rule: "off-road", town: to };
  const closer = (town) => Math.abs(to - town) < Math.abs(from - town);
  const [forsaken] = towns.filter((town) => has(bound, town) && !closer(town))
    .sort((a, b) => Math.abs(a - from) - Math.abs(b - from));
  if (forsaken) return { rule: "turn-away", town: forsaken };
  if (!has(cured, from)) left = withTown(left, from);
  for (const town of towns) {
    if (has(left, town) && closer(town)) bound = withTown(bound, town);
  }
  return { at: to, cured, left, bound };
}

function dying(patients, { cured }) {
  let deaths = 0;
  patients.forEach((count, index) => {
    if (!has(cured, index + 1)) deaths += count;
  });
  return deaths;
}

/** The deaths of a route, or its first fault. */
export function judge(patients, days) {
  const towns = townsOf(patients);
  let state = START;
  let deaths = 0n;
  for (const [index, day] of days.entries()) {
    state = afterDay(towns, state, day);
    if (state.rule) return { legal: false, day: index + 1, ...state };
    deaths += BigInt(dying(patients, state));
  }
  const town = towns.find((town) => !has(state.cured, town));
  return town
    ? { legal: false, day: days.length + 1, rule: "unfinished", town }
    : { legal: true, deaths, days: days.length };
}

/** The fewest deaths over all routes. Practical to about ten towns. */
export function searchEveryRoute(patients) {
  const towns = townsOf(patients);
  const fewest = new Map();
  const queue = [[START, 0]];
  let best = Infinity;
  for (const [state, deaths] of queue) {
    const { at } = state;
    const choices = [
      { action: "cure", town: at },
      { action: "move", from: at, to: at + 1 },
      { action: "move", from: at, to: at - 1 },
    ];
    for (const day of choices) {
      const next = afterDay(towns, state, day);
      if (next.rule) continue;
      const today = dying(patients, next);
      if (today === 0) best = Math.min(best, deaths);
      const key = Object.values(next).join();
      if (today === 0 || fewest.get(key) <= deaths + today) continue;
      fewest.set(key, deaths + today);
      queue.push([next, deaths + today]);
    }
  }
  return BigInt(best);
}
