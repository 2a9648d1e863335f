import { readTowns } from "../lib/mod.ts";
import { toBytes } from "../lib/text/encoding.ts";
import { inputText } from "./inputs.ts";

const group = "reading, N = 1000000";
const text = inputText("uniform", 1_000_000);
const clean = toBytes(text);

Deno.bench("split and Number", { group, baseline: true }, () => {
  new TextDecoder().decode(clean).trim().split(/\s+/).map(Number);
});

const forms: Record<string, Uint8Array> = {
  "clean": clean,
  "one a line, CRLF": toBytes(text.replace(/\s/g, "\r\n")),
  "commas": toBytes(text.replaceAll(" ", ",")),
  "commas and spaces": toBytes(text.replaceAll(" ", ", ")),
};
for (const [name, bytes] of Object.entries(forms)) {
  Deno.bench(name, { group }, () => void readTowns(bytes));
}
