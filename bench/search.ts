/**
 * Climbs towards the input that the solver is slowest on, from each of the hard
 * terrains. The argument is the seconds to spend on each.
 */
import { minimumDeaths } from "../lib/mod.ts";
import { fastestOf } from "./stopwatch.ts";
import { build, HARD, type Terrain } from "./terrain.ts";

const TOWNS = 100_000;
const seconds = Number(Deno.args[0] ?? 60);

function time(terrain: Terrain, towns: number): number {
  const patients = build(terrain, towns);
  return fastestOf(3, () => minimumDeaths(patients));
}

/** Sometimes moves a value, by a step of any size up to its whole range. */
function nudge(value: number, min: number, max: number): number {
  if (Math.random() < 0.75) return value;
  const step = (max - min) * (2 * Math.random() - 1) ** 5;
  return Number(Math.min(max, Math.max(min, value + step)).toFixed(2));
}

function mutate({ halvings, dips, depth, noise, run }: Terrain): Terrain {
  return {
    halvings: halvings.map((height) => nudge(height, 0, 30)),
    dips: nudge(dips, 0, 1),
    depth: nudge(depth, 0, 12),
    noise: nudge(noise, 0, 1),
    run: nudge(run, 1, 100),
  };
}

for (const [name, start] of Object.entries(HARD)) {
  let slowest = start;
  let record = time(start, TOWNS);
  for (const end = Date.now() + 1000 * seconds; Date.now() < end;) {
    const terrain = mutate(slowest);
    if (time(terrain, TOWNS) <= record) continue;
    const confirmed = time(terrain, TOWNS); // not just a busy moment
    record = Math.min(record, time(slowest, TOWNS));
    if (confirmed > record) [slowest, record] = [terrain, confirmed];
  }
  const million = time(slowest, 1_000_000).toFixed(0);
  console.log(`from ${name}: ${million} ms for a million towns`);
  console.log(JSON.stringify(slowest));
}
