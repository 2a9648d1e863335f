// @ts-nocheck: tests carry no type annotations
// Functions in place of programs.
import { assertEquals } from "@std/assert";
import { hunt } from "../../lib/hunt/hunt.ts";
import { explainFailed } from "../../lib/hunt/report/failed.ts";
import { explainPassed, explainTooSlow } from "../../lib/hunt/report/passed.ts";
import { Tester } from "../../lib/hunt/tester.ts";
import { minimumDeaths } from "../../lib/mod.ts";
import { assertWrapped } from "./hunt.ts";

/** A program that gives the right answers. */
export const right = (roads) => roads.map(minimumDeaths);

/** A run that ends well and takes no time, but for the fields given. */
const runWith = (fields) => ({
  ending: { kind: "success" },
  output: "",
  stderr: "",
  seconds: 0,
  ownSeconds: fields.seconds ?? 0,
  isByClock: false,
  ...fields,
});

/** The run of a program that is still working at its limit. */
export const timeoutAfter = (limit) => ({
  ending: { kind: "timeout", limit },
  seconds: limit,
});

/**
 * `answer` gets the roads, the seconds allowed and the input's text. It returns
 * answers, or part of a run.
 */
export const runnerOf = (answer) => (input, seconds) => {
  const roads = input.split("\n").filter((_, at) => at % 2 === 1)
    .filter((line) => line !== "")
    .map((line) => line.split(" ").map(Number));
  const result = answer(roads, seconds, input);
  return Promise.resolve(
    runWith(Array.isArray(result) ? { output: result.join("\n") } : result),
  );
};

/**
 * A program for trial runs. `main` gets `read(name)`, which returns lines, and
 * `write(text, name)`. With no name, they use the standard streams. It may throw.
 */
export function programWithFiles(main, source) {
  const contents = new Map();
  return {
    texts: () => [source],
    written: () => [...contents.keys()].filter(Boolean).sort(),
    runner: ({ input, output = "" }) => (text) => {
      function read(name) {
        if (name && name !== input) throw new Error("no such file");
        return text.trim().split("\n");
      }
      const write = (text, name = "") => contents.set(name, text);

      contents.clear();
      let ending = { kind: "success" };
      try {
        main({ read, write });
      } catch {
        ending = { kind: "crash", cause: "exit status 1" };
      }
      return Promise.resolve(
        runWith({ ending, output: contents.get(output) ?? "" }),
      );
    },
  };
}

export const testerOf = (answer, rules = { multi: false }) =>
  new Tester(runnerOf(answer), rules, () => {});

export const COMMANDS = {
  forSetUp: () => "hunt",
  forSubtask: (subtask) => `hunt --subtask ${subtask}`,
};

/** A clock that gains `tick` seconds at each reading. */
export function clockOf(tick) {
  let time = 0;
  return () => time += tick;
}

/** The final report of a whole hunt. `onTooSlow` gets the earlier notice, if there is one. */
export async function reportOn(
  answer,
  flags = {},
  { onTooSlow = () => {}, now = clockOf(0.01), ...properties } = {},
) {
  const program = {
    runner: () => runnerOf(answer),
    written: () => [],
    texts: () => [],
    warnings: [],
    ...properties,
  };
  const settings = { multi: false, files: {}, seconds: 0, ...flags };
  const listener = {
    onRun() {},
    onCounterexample() {},
    onTooSlow: (results) => onTooSlow(explainTooSlow(results).join("\n")),
  };
  const outcome = await hunt(program, settings, listener, now);
  const explain = outcome.counterexample ? explainFailed : explainPassed;
  const report = explain(outcome, settings, COMMANDS).join("\n");
  assertWrapped(report);
  return report;
}

/** Exactly one line of a report gives the points. */
export function pointsIn(report) {
  const lines = report.match(/\d+ of 100 points/g);
  assertEquals(lines?.length, 1, report);
  return parseInt(lines[0]);
}

export const pointsOf = async (...args) => pointsIn(await reportOn(...args));
