/** What a pasted sample has below its values: fences, "Output" and answers. */
import { dataComesNext } from "../words/line_kinds.ts";
import { withoutMarkup } from "../words/title_patterns.ts";
import type { Word } from "../words/word.ts";
import type { Words } from "../words/words.ts";
import { digitsOf, LoneNumbers, takeLoneNumber } from "./answers.ts";
import { type Lines, plainTextComesNext, takeLines } from "./footer.ts";

/** A fence is a line of backticks or tildes. An output fence has a name such as `output1`. */
type LineKind =
  | "fence"
  | "output fence"
  | "output title"
  | "title with answer"
  | "other text";

const TITLES: readonly (LineKind | undefined)[] = [
  "output title",
  "title with answer",
  "output fence",
];

const FENCE = /^(`{3,}|~{3,})(\w*)$/; // ```text
const AROUND_OUTPUT = [
  "sample|example|expected|standard|test|case|data|for|the|copy",
  "样例|樣例|示例|範例|标准|测试|数据|數據|复制|\\d",
].join("|");
/** The letters and digits of a title such as `Sample Output #1`, or a fence's `output1`. */
const OUTPUT_TITLE = new RegExp(
  `^(${AROUND_OUTPUT})*(output|stdout|answer|输出|輸出|答案)(${AROUND_OUTPUT}|input)*$`,
);
/** `**Output:** 1950`. The number in `Output 23` may be an answer too, or not. */
const HOLDS_ANSWER = /[:=][ *_`"']*\d+\W*$/;
const INPUT_TITLE = /\d|input|输入|輸入/; // Case 2, but not Copy

export interface SampleOutput {
  /** The first number that was skipped, if any was. */
  readonly firstAnswer?: Word;
  /** The first number under the title, if the next case could start among those numbers. */
  readonly possibleN?: Word;
  /** The text between the values and the output's title, such as `</pre>`. */
  readonly textAbove?: Lines;
}

/** Whether the lines of an output so far have opened a fence, and closed it. */
class Fence {
  state: "none" | "open" | "closed" = "none";

  /** A fence with a name always opens. */
  follow({ written }: Word): void {
    const [line, , name] = FENCE.exec(written) ?? [];
    if (!line) return;
    this.state = this.state === "open" && !name ? "closed" : "open";
  }
}

/**
 * Skips fences, a title such as "Output", text below it such as "Copy", and at most one
 * answer for each of the `cases`. If a number could also be the next N, `isAnswer`
 * decides. Returns undefined if there is no such title.
 */
export function skipSampleOutput(
  words: Words,
  cases: number,
  isAnswer: (digits: string, isBelowFence: boolean) => boolean = () => true,
): SampleOutput | undefined {
  skipLines(words, ["fence"]);
  const textAbove = takeLines(words, textAboveTitleComesNext);
  let kind = kindOfNextLine(words);
  if (!TITLES.includes(kind)) {
    if (textAbove) words.rewind(textAbove.first);
    return undefined;
  }
  // A heading and a named fence may both announce one output.
  let belowTitle: Word | undefined;
  const fence = new Fence();
  while (TITLES.includes(kind)) {
    fence.follow(words.nextLine());
    belowTitle = words.peek();
    if (kind === "title with answer") break;
    skipLines(words, ["fence", "other text"], fence);
    kind = kindOfNextLine(words);
  }

  // The first fence below the title may have closed the input, so that the second opens.
  if (fence.state === "closed" && numbersEndAtFence(words)) {
    fence.state = "open";
  }

  const mostAnswers = kind === "title with answer" ? cases - 1 : cases;
  const numbers = new LoneNumbers();
  while (numbers.count < mostAnswers) {
    skipLines(words, ["fence", "output fence"], fence);
    const number = takeLoneNumber(words);
    if (!number) break;
    numbers.add(number, isAnswer(digitsOf(number), fence.state === "closed"));
  }

  const isAboveData = dataComesNext(words) && words.peek()!.text !== "0";
  const possibleN = numbers.mayStartCase(isAboveData)
    ? numbers.first
    : undefined;
  const firstLeft = possibleN && numbers.firstNotAnswer;
  const firstAnswer = numbers.first === firstLeft ? undefined : numbers.first;

  if (!firstAnswer && (isAboveData || firstLeft)) {
    words.rewind(belowTitle!); // any text below it is a title of the next case
  } else if (firstLeft) {
    words.rewind(firstLeft);
  }
  skipLines(words, ["fence", "output fence"]);
  return { firstAnswer, possibleN, textAbove };
}

/** Whether lone numbers come next, and then a fence with no name, which closes them in. */
function numbersEndAtFence(words: Words): boolean {
  const first = takeLoneNumber(words);
  if (!first) return false;
  while (takeLoneNumber(words));
  const next = words.peek() ? words.peekLine().written : "";
  words.rewind(first);
  return FENCE.exec(next)?.[2] === "";
}

function textAboveTitleComesNext(words: Words): boolean {
  const kind = kindOfNextLine(words);
  return kind === "fence" || kind === "other text" && plainTextComesNext(words);
}

function skipLines(
  words: Words,
  kinds: readonly (LineKind | undefined)[],
  fence?: Fence,
): void {
  while (kinds.includes(kindOfNextLine(words))) {
    const line = words.nextLine();
    fence?.follow(line);
  }
}

/** Returns undefined for data, or for a line that can only be a title of the next case. */
function kindOfNextLine(words: Words): LineKind | undefined {
  if (!words.peek() || dataComesNext(words)) return undefined;
  const line = withoutMarkup(words.peekLine().written).normalize("NFKC");
  if (OUTPUT_TITLE.test(line.replace(/[^\p{L}\d]/gu, ""))) {
    if (FENCE.test(line)) return "output fence";
    return HOLDS_ANSWER.test(line) ? "title with answer" : "output title";
  }
  if (FENCE.test(line)) return "fence";
  return INPUT_TITLE.test(line) ? undefined : "other text";
}
