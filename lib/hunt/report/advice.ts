/** A set-up or a layout under which the program did better, and what to do about it. */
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
  return [...reason, ...commandLines(setUp, commands)];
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
