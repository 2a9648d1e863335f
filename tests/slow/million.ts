import { assert, assertEquals, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { formatInput, generate, SHAPES } from "../../lib/input/shapes.ts";
import { formatSvg } from "../../lib/itinerary/svg.ts";
import { replay, solve } from "../../lib/mod.ts";
import { KNOWN_ANSWERS } from "../support/known_answers.ts";
import { inFolder, jebola, success } from "../support/process.ts";

const TOWNS = 1_000_000;

describe("a million towns", () => {
  for (const [name, answer] of Object.entries(KNOWN_ANSWERS[TOWNS])) {
    it(`${name}: the answer, its route and its picture`, () => {
      const patients = generate(SHAPES[name], TOWNS);
      const solution = solve(patients);
      assertEquals(solution.deaths, answer);
      assertEquals(replay(patients, solution.days).deaths, answer);
      assert([...formatSvg(patients, solution)].join("").length < 1e6);
    });
  }

  it("pass through the commands", () => {
    const input = [...formatInput(generate(SHAPES.spikes, TOWNS))].join("");
    const answer = KNOWN_ANSWERS[TOWNS].spikes;
    return inFolder({ input }, async (cwd) => {
      assertEquals(await jebola([], input), success(`${answer}\n`));
      const route = (await jebola(["plan"], input)).stdout;
      const { stdout } = await jebola(["check", "input", "-"], route, { cwd });
      assertMatch(stdout, new RegExp(`^legal and optimal: ${answer} deaths`));
    });
  });
});
