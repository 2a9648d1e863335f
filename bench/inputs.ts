/** The inputs that the benchmarks share. */
import { formatInput, generate, SHAPES } from "../lib/testdata/shapes.ts";
import { flatZone, PATTERNS, periodic, ZONES } from "./hard_roads.ts";
import { build, HARD } from "./terrain.ts";

/** The twelve fixed shapes of `jebola gen`. */
export const TWELVE: string[] = Object.keys(SHAPES);

/** Those, then the roads that are meant to be hard. */
export const NAMES: string[] = [
  ...TWELVE,
  ...[HARD, PATTERNS, ZONES].flatMap(Object.keys),
];

export function road(name: string, towns: number): Uint32Array {
  if (name in HARD) return build(HARD[name], towns);
  if (name in PATTERNS) return periodic(PATTERNS[name], towns);
  if (name in ZONES) return flatZone(ZONES[name], towns);
  return generate(SHAPES[name], towns);
}

export function inputText(name: string, towns: number): string {
  return [...formatInput(road(name, towns))].join("");
}
