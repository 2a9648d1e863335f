/** What the checked build and the compiler's warnings have to say. */
import { minimumDeaths } from "../../mod.ts";
import type { Diagnostic, MissingChecks } from "../../program/types.ts";
import {
  escapeControls,
  listWithOr,
  plural,
  quote,
} from "../../text/wording.ts";
import type { CheckResult } from "../check/check.ts";
import type { Finding, Outcome } from "../check/inspect.ts";
import { integersIn } from "../fault.ts";
import { excerpt, shortened } from "./excerpt.ts";
import { prose } from "./screen.ts";
import { describeInput } from "./sizes.ts";

const MAX_WARNINGS = 10;
const MAX_MESSAGE = 200;
const MAX_REASON = 200;

/** After a failure, `judged` is the judged build's run on the counterexample. */
export function explainCheck(check: CheckResult, judged?: Outcome): string[] {
  switch (check.kind) {
    case "error": {
      const { finding, input } = check;
      if (!input) {
        const isAnswer = judged?.ending.kind === "success";
        return explainFinding(
          finding,
          "this input",
          isAnswer ? judged.output : undefined,
        );
      }
      const right = `${minimumDeaths(input.roads[0])}`;
      return [
        ...explainFinding(finding, describeInput(input), right),
        "Without the checks it gave no wrong answer, so this does not change the score.",
      ];
    }
    case "no error": {
      const inputs = check.samples
        ? `the ${check.samples} samples`
        : "this input";
      return prose(
        `The checked build found no error on ${inputs}.`,
        missingChecks(check.missing),
      );
    }
    case "not made":
      return prose(`There was no checked build: ${shownReason(check.reason)}.`);
    case "not finished":
      return prose(
        `The check was not finished: ${shownReason(check.reason)}.`,
        check.samples
          ? `It found no error on the ${
            plural(check.samples, "sample")
          } that it did finish.`
          : "",
        missingChecks(check.missing),
      );
  }
}

export function explainWarnings(warnings: readonly Diagnostic[]): string[] {
  const more = warnings.length - MAX_WARNINGS;
  return [
    ...warnings.slice(0, MAX_WARNINGS)
      .flatMap((warning) => withCode("The compiler has a warning", warning)),
    ...more > 0 ? [`It has ${plural(more, "more warning")}.`] : [],
  ];
}

/** `judged` is the judged build's output, if it ended well. */
function explainFinding(
  finding: Finding,
  input: string,
  judged?: string,
): string[] {
  if (finding.kind === "stop") {
    return withCode(`On ${input}, the checked build stops`, finding.error);
  }
  const { filled, error } = finding;
  const start = "The program uses an uninitialised variable. " +
    `The checked build fills those with a pattern, and on ${input} it`;
  if (error) return withCode(`${start} then stops`, error);
  const instead = judged === undefined ? "" : `, not ${shown(judged)}`;
  return prose(`${start} then ${whatItDid(filled)}${instead}.`);
}

function whatItDid({ ending, output }: Outcome): string {
  return ending.kind === "success"
    ? `prints ${shown(output)}`
    : `ends in ${ending.kind === "crash" ? "a crash" : ending.kind}`;
}

function shown(output: string): string {
  const integers = integersIn(output);
  if (!integers) return quote(output.trim());
  return shortened(integers.join(", "), 40) || "nothing";
}

/** Returns "" if every check of its language was made. */
function missingChecks(missing?: MissingChecks): string {
  if (!missing) return "";
  const checks = listWithOr(missing.checks);
  return `Here it cannot look for ${checks}: ${shownReason(missing.reason)}.`;
}

function shownReason(reason: string): string {
  return escapeControls(shortened(reason, MAX_REASON));
}

function withCode(start: string, { message, place }: Diagnostic): string[] {
  const text = escapeControls(shortened(message, MAX_MESSAGE));
  if (!place) return prose(`${start}, at a line that is not known: ${text}`);
  const { file, line, code } = place;
  return [
    ...prose(`${start} at ${escapeControls(file)}:${line}: ${text}`),
    ...excerpt(code, 1, 0),
  ];
}
