/** A set-up or a layout under which the program did better, and what to do about it. */
import type { FileNames } from "../../program/types.ts";
import type { Layout } from "../inputs.ts";
import type { Advice, Gain } from "../set_up/advice.ts";
import type { ExpectedLayout } from "../set_up/layouts.ts";
import { PROBES, type SetUp } from "../set_up/probes.ts";
import type { Commands } from "./commands.ts";
import { prose } from "./screen.ts";

const DID: Readonly<Record<Gain["part"], string>> = {
  right: "was right on",
  answered: "gave an answer on",
  different: "gave a new answer on",
};

const NOTE_ON_FILES =
  "QOJ and Luogu use standard input and output, so there it must open no file.";

const EXPECTS: Readonly<Record<Layout, string>> = {
  "count of cases first": "the number of cases first",
  "one value a line": "each value on a line of its own",
};

export function explainLayout(
  { layout, before, after }: ExpectedLayout,
): string[] {
  return prose(
    `The program expects ${EXPECTS[layout]}.`,
    `With that, it was right on ${after} of ${PROBES.length} small roads, against ${before}.`,
    "But a judge gives N on the first line, and all N values on the second.",
  );
}

export function explainAdvice(
  { setUp, gain }: Advice,
  commands: Commands,
): string[] {
  const reason = gain === "reads one case"
    ? prose(
      "Of two cases, the program answered one. If it is meant to read only one:",
    )
    : prose(
      `The program did better under another set-up: it ${DID[gain.part]}`,
      `${gain.after} of ${PROBES.length} small roads,`,
      `against ${gain.before} as it was run. To hunt it that way:`,
    );
  return [...reason, ...commandLines(setUp, commands), "", noScore(setUp)];
}

/** It stands where the score would, so that a script can find it. */
function noScore({ multi, files: { input, output } }: SetUp): string {
  if (input || output) return "No score: the program opens a file by name.";
  return multi
    ? "No score: the program reads cases up to a 0."
    : "No score: the program does better with no --multi, --in or --out.";
}

/** For a command that may need more of the user's files than it was given. */
export function explainFolder(
  { input, output }: FileNames,
  { inUsersFolder }: Commands,
): string[] {
  if (!inUsersFolder) return [];
  const where =
    "It ran in a scratch folder, with copies of only your programs and " +
    "of the paths in the command.";
  // A named input or output is in the scratch folder, so the program must stay there.
  if (input || output) {
    return prose(
      where,
      "If it needs other files, give it their absolute paths.",
    );
  }
  return [
    ...prose(
      where,
      "If it needs more, this runs it in your folder, where it can change your files:",
    ),
    inUsersFolder,
  ];
}

export function explainMoreCases(
  { files }: SetUp,
  commands: Commands,
): string[] {
  return [
    "The program also answers two cases in one input, but several cases were not",
    "hunted. To hunt those too:",
    ...commandLines({ multi: true, files }, commands),
  ];
}

function commandLines(setUp: SetUp, commands: Commands): string[] {
  const { input, output } = setUp.files;
  return [commands.forSetUp(setUp), ...input || output ? [NOTE_ON_FILES] : []];
}
