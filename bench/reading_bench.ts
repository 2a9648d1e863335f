/** From the bytes of a million towns to their values. */
import { readTowns } from "../lib/mod.ts";
import { bytesOf, FORMS, inputText } from "./inputs.ts";
import { slowBench } from "./slow.ts";

const KINDS = {
  "the judge's format": "clean",
  "separated by commas": "commas",
  "with a title and an output": "a title and an output",
};

for (const [title, form] of Object.entries(KINDS)) {
  slowBench(
    `read a million values: ${title}`,
    () => bytesOf(FORMS[form](inputText("uniform", 1e6))),
    readTowns,
  );
}
