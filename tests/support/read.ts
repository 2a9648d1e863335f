// @ts-nocheck: tests carry no type annotations
// What the reader makes of a text, as the command calls it.
import { InputError } from "../../lib/mod.ts";
import { readPlain } from "../../lib/towns/plain.ts";
import { decode, readTolerantly } from "../../lib/towns/tolerant/read.ts";
import { utf8 } from "./bytes.ts";

/** The `roads` and the `note` of a text or of bytes, or else the `error`. */
export function read(form, multi = false) {
  const bytes = typeof form === "string" ? utf8(form) : form;
  const roads = [];
  const use = (road) => roads.push([...road]);
  try {
    const { note } = readPlain(bytes, multi, use) ??
      readTolerantly(decode(bytes), multi, use);
    return { roads, note };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { error };
  }
}
