// @ts-nocheck: tests carry no type annotations
import { assert, assertEquals, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { inputText, road } from "../../bench/inputs.ts";
import { replay, solve } from "../../lib/mod.ts";
import { formatSvg } from "../../lib/report/svg.ts";
import { knownAnswers } from "../support/known_answers.ts";
import { inFolder, jebola, success } from "../support/process.ts";
import { read } from "../support/read.ts";

const TOWNS = 1_000_000;

// The first two are from release 0.1.0, which takes them in quadratic time by other
// means, and the others from the unpruned recurrence.
const HARD_ANSWERS = {
  "periodic": 5625001000000n,
  "see-saw": 10922659095015463674n,
  "web": 44852934847338056519n,
  "cut-crowd": 14963089142905381722n,
};

describe("a million towns", () => {
  const answers = { ...knownAnswers(TOWNS), ...HARD_ANSWERS };
  for (const [name, answer] of Object.entries(answers)) {
    it(`${name}: the answer, its route and its picture`, () => {
      const patients = road(name, TOWNS);
      const solution = solve(patients);
      assertEquals(solution.deaths, answer);
      assertEquals(replay(patients, solution.days).deaths, answer);
      assert([...formatSvg(patients, solution)].join("").length < 40_000);
    });
  }

  it("pass through the commands", () => {
    const input = inputText("spikes", TOWNS);
    const answer = knownAnswers(TOWNS).spikes;
    return inFolder({ input }, async (cwd) => {
      assertEquals(await jebola([], input), success(`${answer}\n`));
      const route = (await jebola(["plan"], input)).stdout;
      const { stdout } = await jebola(["check", "input", "-"], route, { cwd });
      assertMatch(stdout, new RegExp(`^legal and optimal: ${answer} deaths`));
    });
  });
});

describe("the reader", () => {
  it("takes a million values below a label, and no more", () => {
    const values = "7,".repeat(TOWNS);
    assertEquals(read(`N = ${TOWNS}\n${values}`).roads[0].length, TOWNS);
    assertMatch(
      read(`${TOWNS}\n${values}${values}`).error.message,
      /found over 1000000 values/,
    );
  });

  it("takes at most a million cases", () => {
    for (const text of ["1 1\n", "1\n1\n"]) {
      assertEquals(
        read(`${text.repeat(1_000_000)}0`, true).roads.length,
        1_000_000,
      );
      assertMatch(
        read(text.repeat(1_000_001), true).error.message,
        /found case 1000001, expected at most 1000000/,
      );
    }
  });
});
