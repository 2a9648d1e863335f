// @ts-nocheck: tests carry no type annotations
// When a set-up is advised, with functions in place of programs.
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { examineSetUp } from "../../lib/hunt/set_up/advice.ts";
import { PROBES } from "../../lib/hunt/set_up/probes.ts";
import { minimumDeaths } from "../../lib/mod.ts";
import { programWithFiles, runnerOf } from "../support/fake_program.ts";

const GIVEN = { multi: false, files: {} };

const adviceOnSetUp = async (...args) => (await examineSetUp(...args)).advice;

const failureOn = (roads) => ({ roads, run: { ending: { kind: "success" } } });

/** `answer` gets the first road and the named files. The program's text names a.in. */
function adviceFor(answer) {
  const program = {
    texts: () => ['open("a.in")'],
    written: () => [],
    runner: (files) => runnerOf(([road]) => answer(road, files)),
  };
  return adviceOnSetUp(program, GIVEN, failureOn([[1]]), () => {});
}

describe("another set-up", () => {
  const rightOn = (probes) => (road, { input }) => {
    const isRight = input &&
      PROBES.slice(0, probes).some((it) => `${it}` === `${road}`);
    return [isRight ? minimumDeaths(road) : 0];
  };

  it("is advised if the program gains four of the eight roads", async () => {
    const { setUp, gain } = await adviceFor(rightOn(4));
    assertEquals([setUp.files.input, gain.after], ["a.in", 4]);
  });

  it("is not advised for a gain of three, which could be chance", async () => {
    assertEquals(await adviceFor(rightOn(3)), undefined);
  });

  it("is never the given one, however the machine stalls", async () => {
    for (let stalls = 0; stalls < 2 ** 8; stalls++) {
      // Each bit stalls the runs of one trial runner.
      let trials = 0;
      const program = {
        texts: () => [],
        written: () => [],
        runner() {
          const isStalled = stalls >> trials++ & 1;
          return runnerOf(([road]) =>
            isStalled ? { ending: { kind: "timeout" } } : [minimumDeaths(road)]
          );
        },
      };
      const advice = await adviceOnSetUp(
        program,
        GIVEN,
        failureOn([[1]]),
        () => {},
      );
      assertEquals(advice?.setUp.multi ?? true, true);
    }
  });
});

describe("the advice for a program that", () => {
  /** It never turns back, so it is wrong on 1 100. */
  const answer = (line) =>
    line.split(" ").reduce((sum, count, at) => sum + 2 * at * count, 0);
  const oneCase = (lines) => `${answer(lines[1])}`;
  function until0(lines) {
    if (!lines.includes("0")) throw new Error("no more input");
    return lines.filter((_, at) => at % 2).map(answer).join("\n");
  }

  /** The flags that are advised. `text` is the source, and by default that of `main`. */
  async function flagsFor(
    main,
    { text = `${main}`, given, roads = [[1]] } = {},
  ) {
    const advice = await adviceOnSetUp(
      programWithFiles(main, text),
      { ...GIVEN, ...given },
      failureOn(roads),
      () => {},
    );
    if (!advice) return "none";
    const { multi, files: { input, output } } = advice.setUp;
    return [
      multi && "--multi",
      input && `--in ${input}`,
      output && `--out ${output}`,
    ]
      .filter(Boolean).join(" ") || "no flag";
  }

  const BOTH = "--in e.in --out e.out";
  const twoFiles = ({ read, write }) => write(oneCase(read("e.in")), "e.out");
  const oneFile = ({ read, write }) => write(oneCase(read("e.in")));
  const noFile = ({ read, write }) => write(oneCase(read()));

  const programs = [
    ["opens two files", BOTH, twoFiles],
    ["opens its input", "--in e.in", oneFile],
    [
      "opens its output",
      "--out e.out",
      ({ read, write }) => write(oneCase(read()), "e.out"),
    ],
    ["reads until a 0", "--multi", ({ read, write }) => write(until0(read()))],
    [
      "does all three",
      `--multi ${BOTH}`,
      ({ read, write }) => write(until0(read("e.in")), "e.out"),
    ],
    ["puts the names together", BOTH, (files) => {
      files.write("", "e.out");
      twoFiles(files);
    }, { text: "" }],
    [
      "has an odd name for its input",
      "--in my data",
      ({ read, write }) => write(oneCase(read("my data"))),
      { text: 'freopen("my data", "r", stdin);' },
    ],
    ["has a false name first", "--in e.in", oneFile, { text: "old.in e.in" }],
    ["prints a constant to a file", BOTH, ({ read, write }) => {
      read("e.in");
      write("7", "e.out");
    }],
    ["also keeps a log", BOTH, (files) => {
      files.write(files.read("e.in")[0], "a.log");
      twoFiles(files);
    }],
    ["was given wrong names", BOTH, twoFiles, {
      given: { files: { input: "x.in", output: "x.out" } },
    }],
    ["reads one case, under --multi,", "no flag", noFile, {
      given: { multi: true },
      roads: [[1], [1]],
    }],
    ["has names in a comment", "none", ({ write }) => write("0"), {
      text: "e.in e.out",
    }],
    ["has names in dead code", "none", () => {
      throw new Error("e.in e.out");
    }],
    ["logs its input, and prints a constant", "none", ({ read, write }) => {
      write(read()[1].split(" ")[0], "a.log");
      write("0");
    }],
    ["needs a line too many", "none", ({ read, write }) => {
      write(oneCase(read()));
      if (read().length < 3) throw new Error("no more input");
    }],
    ["is only wrong", "none", noFile],
  ];
  for (const [habit, flags, main, options] of programs) {
    it(`${habit} is ${flags}`, async () => {
      assertEquals(await flagsFor(main, options), flags);
    });
  }
});
