import { readTowns } from "../lib/mod.ts";
import { toBytes } from "../lib/text/encoding.ts";
import { inputText } from "./inputs.ts";

const group = "reading, N = 1000000";
const text = inputText("uniform", 1_000_000);
const clean = toBytes(text);

Deno.bench("split and Number", { group, baseline: true }, () => {
  new TextDecoder().decode(clean).trim().split(/\s+/).map(Number);
});

const each = (write: (value: string) => string): string =>
  text.replace(/\d+/g, write);
const wide = (digit: string): string => String.fromCharCode(0xff10 + +digit);

const forms: Record<string, string> = {
  "clean": text,
  "one a line, CRLF": text.replace(/\s/g, "\r\n"),
  "commas": text.replaceAll(" ", ","),
  "U+00A0": text.replaceAll(" ", "\u00a0"),
  "full-width commas": text.replaceAll(" ", "，"),
  "full-width digits": text.replace(/\d/g, wide),
  "U+200B": text.replaceAll(" ", "\u200b "),
  "40.0": each((value) => `${value}.0`),
  "+40": each((value) => `+${value}`),
  "040": each((value) => `0${value}`),
  "quoted cells": each((value) => `"${value}"`).replaceAll(" ", ","),
  "numpy's savetxt": each((value) => Number(value).toExponential(18)),
  "N = and a list": `n = ${
    text.trim().replaceAll(" ", ", ").replace("\n", "\n[")
  }]`,
};
for (const [name, form] of Object.entries(forms)) {
  const bytes = toBytes(form);
  Deno.bench(name, { group }, () => void readTowns(bytes));
}
