/** The inputs that take the most memory to read. Each is near a limit on input. */
import { MAX_CASES, MAX_INPUT_BYTES, MAX_TOWNS } from "../lib/limits.ts";
import { inUtf16 } from "./inputs.ts";

interface LargeInput {
  readonly text: () => string | Uint8Array;
  readonly flags: readonly string[];
}

const SAMPLE = "2\n1 3\nOutput\n6\n";

/** Room for the rest of an input, beside its long part. */
const SPARE_BYTES = 2 ** 21;

/** As many copies as fit in an input, at this many bytes for each character. */
function filling(text: string, bytes: number = 1): string {
  const room = MAX_INPUT_BYTES - SPARE_BYTES;
  return text.repeat(Math.floor(room / (bytes * text.length)));
}

export const LARGEST: Readonly<Record<string, LargeInput>> = {
  "One line of HTML tags below an output": {
    text: () => `${SAMPLE}1 ${filling("<b>")} towns`,
    flags: [],
  },
  "One line of Chinese, in UTF-16": {
    text: () => inUtf16(`${SAMPLE}第1${filling("天", 2)}`),
    flags: [],
  },
  "A million small cases, with titles and outputs": {
    text: () => `Input${" ".repeat(100)}\n${SAMPLE}`.repeat(MAX_CASES),
    flags: ["--multi"],
  },
  "Cases of a million towns, with commas and outputs": {
    text: () => filling(`${MAX_TOWNS}\n${"1,".repeat(MAX_TOWNS)}\nOutput\n0\n`),
    flags: ["--multi"],
  },
};
