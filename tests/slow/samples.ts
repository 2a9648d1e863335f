// @ts-nocheck: tests carry no type annotations
// Quadratic solutions on every sample.
import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { minimumDeaths } from "../../lib/mod.ts";
import { Interrupted } from "../../lib/program/errors.ts";
import { recurrence } from "../oracles/recurrence.ts";
import { pointsOf } from "../support/fake_program.ts";
import { deno, inFolder, success } from "../support/process.ts";
import { readSamples, ROOT } from "../support/samples.ts";
import { solution } from "../wrong/contestant.ts";
import { WRONG_SOLUTIONS } from "../wrong/solutions.ts";

describe("the samples accept", () => {
  const solutions = {
    "the oracle": (patients) => recurrence(patients).deaths,
    "a right contestant": solution(),
  };
  for (const [who, solve] of Object.entries(solutions)) {
    it(who, () => {
      for (const { name, patients, output } of readSamples()) {
        assertEquals(`${solve(patients)}\n`, output, name);
      }
    });
  }

  it("the program at the top of docs/algorithm.md", () => {
    const page = Deno.readTextFileSync(`${ROOT}docs/algorithm.md`);
    const [, program] = /^```js\n(.*?)^```/ms.exec(page);
    return inFolder({ "program.js": program }, async (cwd) => {
      for (const { input, output } of readSamples()) {
        assertEquals(
          await deno(["run", "program.js"], { input, cwd }),
          success(output),
        );
      }
    });
  });
});

describe("a judge with our data set", () => {
  const SUBTASKS = [[10, 10], [20, 20], [60, 20], [3000, 50]];

  function judge(program, cases) {
    let points = 0;
    for (const [towns, worth] of SUBTASKS) {
      for (const { patients, output } of cases) {
        if (patients.length > towns) continue;
        if (`${program(patients)}\n` !== output) return points;
      }
      points += worth;
    }
    return points;
  }

  it(
    "gives no wrong solution fewer points than the hunt",
    async () => {
      const cases = readSamples();
      const awarded = new Set();
      for (const solutions of Object.values(WRONG_SOLUTIONS)) {
        for (const [name, wrong] of Object.entries(solutions)) {
          // Shrinking a long road would take minutes, so it ends after the first failure.
          let hasFailed = false;
          const points = await pointsOf((roads) => {
            const answers = roads.map((road) => wrong(road));
            const isLong = roads[0].length > 60;
            if (hasFailed && isLong) throw new Interrupted();
            hasFailed ||= `${answers}` !== `${roads.map(minimumDeaths)}`;
            return answers;
          });
          assert(points <= judge(wrong, cases), name);
          awarded.add(points);
        }
      }
      assertEquals([...awarded], [0, 10, 30, 50]);
    },
  );
});
