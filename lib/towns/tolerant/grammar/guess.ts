/** How a parse takes each kind of line that can be read in two ways. */
export interface Guess {
  /** A line that says N and nothing else, such as `Towns: 6` or `#6`. */
  readonly label: "a title" | "N" | "N if it has a word";
  /** A line above a case that starts with a quoted number, such as `"0"`. */
  readonly quotedNumber: "data" | "a title";
  /** A lone number under "Output", if a case could start with it. */
  readonly underOutput: "N" | "an answer" | "an answer if it is right";
  /** Such a number, if the output's fence has closed above it. */
  readonly belowFence: "N" | "as under the title";
}

export const FIRST_GUESS: Guess = {
  label: "a title",
  quotedNumber: "data",
  underOutput: "N",
  belowFence: "N",
};
