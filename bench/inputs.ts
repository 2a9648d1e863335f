/** The inputs that the benchmarks share. */
import { Buffer } from "node:buffer";
import { MAX_PATIENTS } from "../lib/limits.ts";
import { mixed } from "../lib/testdata/mixed.ts";
import { formatInput, generate, SHAPES } from "../lib/testdata/shapes.ts";
import { PATTERNS, periodic, tilted, web, WEBS } from "./hard_roads.ts";
import { build, HARD } from "./terrain.ts";
import { flatZone, ZONES } from "./zones.ts";

export const JUDGES_TOWNS: number = 3000;

/** The sizes at which growth is measured. */
export const SIZES: readonly number[] = [JUDGES_TOWNS, 1e4, 3e4, 1e5, 3e5, 1e6];

/** search.ts found this road. */
export const SLOWEST: string = "rough-bell";

export const GEN_SHAPES: string[] = ["mixed", ...Object.keys(SHAPES)];

/** Those, then the roads that are meant to be hard. */
export const NAMES: string[] = [
  ...GEN_SHAPES,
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
  if (name === "mixed") return mixed(towns, 1, MAX_PATIENTS);
  return generate(SHAPES[name], towns);
}

export function inputText(name: string, towns: number): string {
  return [...formatInput(road(name, towns))].join("");
}

export function bytesOf(text: string | Uint8Array): Uint8Array {
  return typeof text === "string" ? new TextEncoder().encode(text) : text;
}

export function inUtf16(text: string): Uint8Array {
  return Buffer.from(`\ufeff${text}`, "utf16le");
}

/** Rewrites a clean input. */
type Form = (clean: string) => string | Uint8Array;

/** The form that rewrites each number. */
function eachNumber(
  write: (value: string) => string,
): Form {
  return (clean) => clean.replace(/\d+/g, write);
}

/** One of each kind of form that the reader takes. */
export const FORMS: Readonly<Record<string, Form>> = {
  "clean": (text) => text,
  "one a line, CRLF": (text) => text.replace(/\s/g, "\r\n"),
  "commas": (text) => text.replaceAll(" ", ","),
  "N = and a list": (text) => `N = ${text.replace("\n", "\n[")}]`,
  "a title and an output": (text) => `Input 1\n${text}Output 1\n0\n`,
  "UTF-16": inUtf16,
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

export const REFUSED: Readonly<Record<string, Form>> = {
  "refused: twice as many values": (text) => text + text,
  "refused: a bad last value": (text) => `${text.trimEnd()}x`,
};
