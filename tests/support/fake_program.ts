// @ts-nocheck: tests carry no type annotations
// Functions in place of programs.
import { Tester } from "../../lib/hunt/tester.ts";

/** `answer` gets the roads and the seconds allowed. It returns answers, or part of a run. */
export const runnerOf = (answer) => (input, seconds) => {
  const roads = input.split("\n").filter((_, at) => at % 2 === 1)
    .filter((line) => line !== "")
    .map((line) => line.split(" ").map(Number));
  const result = answer(roads, seconds);
  return Promise.resolve({
    ending: { kind: "success" },
    output: "",
    stderr: "",
    seconds: 0,
    ...Array.isArray(result) ? { output: result.join("\n") } : result,
  });
};

export const testerOf = (answer, rules = { multi: false }) =>
  new Tester(runnerOf(answer), rules, () => {});
