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

function mutate(terrain: Terrain): Terrain {
  return {
    outline: terrain.outline.map((depth) => nudge(depth, 0, 30)),
    teeth: nudge(terrain.teeth, 0, 10),
    swell: nudge(terrain.swell, 0, 20),
    waves: nudge(terrain.waves, 1, 2000),
    noise: nudge(terrain.noise, 0, 6),
    reach: nudge(terrain.reach, 0, 1),
    cliff: nudge(terrain.cliff, 0, 15),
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
