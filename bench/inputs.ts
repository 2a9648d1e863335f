/** The inputs that the benchmarks share. */
import { formatInput, generate, SHAPES } from "../lib/input/shapes.ts";
import { build, HARD } from "./terrain.ts";

/** The twelve shapes of `jebola gen`, then the hard terrains. */
export const NAMES: string[] = [...Object.keys(SHAPES), ...Object.keys(HARD)];

export function road(name: string, towns: number): Uint32Array {
  return name in SHAPES
    ? generate(SHAPES[name], towns)
    : build(HARD[name], towns);
}

export function inputText(name: string, towns: number): string {
  return [...formatInput(road(name, towns))].join("");
}
