/** How this system differs from the judge's, where that may have decided the verdict. */
import { JUDGE_MEGABYTES } from "../../limits.ts";
import { quote } from "../../text/wording.ts";
import type { Difference } from "../differences.ts";
import type { Outcome } from "../hunt.ts";
import { prose } from "./screen.ts";

const DIFFERENCES: Readonly<Record<Difference, string>> = {
  "small stack":
    `The judge allows more stack than the program has here: ${JUDGE_MEGABYTES} MB. ` +
    "So a stack overflow here may not happen there.",
  "short long": "In C and C++, long has 32 bits here, and 64 on the judge. " +
    "long long has 64 on both.",
  "I64 format":
    "The source has %I64d, which means 64 bits here, but not on the judge's Linux. " +
    "%lld does on both.",
};

export const BY_CLOCK: string =
  "Time is by the clock here, and a judge counts CPU time. " +
  "So other work on this machine may be the cause.";

export function explainDifferences({ difference, header }: Outcome): string[] {
  return prose(
    difference ? DIFFERENCES[difference] : "",
    header
      ? `The source includes ${
        quote(header)
      } from your folder. A judge gets only ` +
        "the one file, so paste that header into it."
      : "",
  );
}
