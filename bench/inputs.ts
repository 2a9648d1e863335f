/** The inputs that the benchmarks share. */
import { formatInput, generate, SHAPES } from "../lib/testdata/shapes.ts";
import { PATTERNS, periodic, tilted, web, WEBS } from "./hard_roads.ts";
import { build, HARD } from "./terrain.ts";
import { flatZone, ZONES } from "./zones.ts";

/** The twelve fixed shapes of `jebola gen`. */
export const TWELVE: string[] = Object.keys(SHAPES);

/** Those, then the roads that are meant to be hard. */
export const NAMES: string[] = [
  ...TWELVE,
  ...Object.keys(HARD),
  ...Object.keys(PATTERNS),
  ...Object.keys(ZONES),
  "tilted",
  ...Object.keys(WEBS),
];

export function road(name: string, towns: number): Uint32Array {
  if (name in HARD) return build(HARD[name], towns);
  if (name in PATTERNS) return periodic(PATTERNS[name], towns);
  if (name in ZONES) return flatZone(ZONES[name], towns);
  if (name in WEBS) return web(WEBS[name], towns);
  if (name === "tilted") return tilted(towns);
  return generate(SHAPES[name], towns);
}

export function inputText(name: string, towns: number): string {
  return [...formatInput(road(name, towns))].join("");
}

/** The form that rewrites each number. */
function eachNumber(
  write: (value: string) => string,
): (clean: string) => string {
  return (clean) => clean.replace(/\d+/g, write);
}

/** One of each kind of form that the reader takes, from a clean input. */
export const FORMS: Readonly<Record<string, (clean: string) => string>> = {
  "clean": (text) => text,
  "one a line, CRLF": (text) => text.replace(/\s/g, "\r\n"),
  "commas": (text) => text.replaceAll(" ", ","),
  "N = and a list": (text) => `N = ${text.replace("\n", "\n[")}]`,
  "a title and an output": (text) => `Input 1\n${text}Output 1\n0\n`,
  "U+00A0": (text) => text.replaceAll(" ", "\u00a0"),
  "U+200B": (text) => text.replaceAll(" ", "\u200b "),
  "full-width commas": (text) => text.replaceAll(" ", "，"),
  "full-width digits": (text) =>
    text.replace(/\d/g, (digit) => "０１２３４５６７８９"[Number(digit)]),
  "40.0": eachNumber((value) => `${value}.0`),
  "+40": eachNumber((value) => `+${value}`),
  "040": eachNumber((value) => `0${value}`),
  "quoted cells": eachNumber((value) => `"${value}"`),
  "4.0e+01": eachNumber((value) => Number(value).toExponential(18)),
};
