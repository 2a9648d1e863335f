// @ts-nocheck: tests carry no type annotations
import { assert, assertEquals, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { inputText, road } from "../../bench/inputs.ts";
import { replay, solve } from "../../lib/mod.ts";
import { formatSvg } from "../../lib/report/svg.ts";
import { utf8 } from "../support/bytes.ts";
import { outcomeOf, read } from "../support/forms.ts";
import { knownAnswers } from "../support/known_answers.ts";
import { inFolder, jebola, success } from "../support/process.ts";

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
  it("takes a label above a stream too long to search", () => {
    const values = "7 ".repeat(600_000);
    for (const head of ["N = 600000\n", "# n=7\n600000\n", '"7"\n600000\n']) {
      assertEquals(read(utf8(head + values), false, 4096)[0].length, 600_000);
    }
  });

  it("takes at most a million cases", () => {
    const { refusal } = outcomeOf("1 1\n".repeat(1_000_001), true);
    assertMatch(
      refusal.message,
      /found case 1000001, expected at most 1000000/,
    );
  });
});
