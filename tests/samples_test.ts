// @ts-nocheck: tests carry no type annotations
import { assert, assertEquals } from "@std/assert";
import { describe } from "@std/testing/bdd";
import { SUBTASK_TOWNS } from "../lib/limits.ts";
import { minimumDeaths } from "../lib/mod.ts";
import { samples } from "../lib/testdata/samples.ts";
import { validate } from "../lib/testdata/strict.ts";
import { itWithAccess } from "./support/access.ts";
import { readSamples } from "./support/samples.ts";
import { WRONG_SOLUTIONS } from "./wrong/solutions.ts";

const accepts = (solution) => ({ patients, output }) =>
  `${solution(patients)}\n` === output;

describe("samples", () => {
  itWithAccess("are those of the hunt; deno task samples writes them", () => {
    const files = readSamples().map(({ name, patients }) => [name, patients]);
    assertEquals(Object.fromEntries(files), samples());
  });

  itWithAccess("are valid, and cover each subtask's largest N", () => {
    const sizeOf = ({ path }) => validate(Deno.readFileSync(path));
    const sizes = readSamples().map(sizeOf);
    for (const towns of [1, 10, 20, 60, 3000]) assert(sizes.includes(towns));
  });

  itWithAccess("accept the solver", () => {
    for (const it of readSamples()) assert(accepts(minimumDeaths)(it), it.name);
  });

  for (const [subtask, solutions] of Object.entries(WRONG_SOLUTIONS)) {
    for (const [name, wrong] of Object.entries(solutions)) {
      itWithAccess(`reject, by subtask ${subtask}: ${name}`, () => {
        const within = (subtask) =>
          readSamples().filter(({ patients }) =>
            patients.length <= SUBTASK_TOWNS[subtask - 1]
          );
        assert(!within(subtask).every(accepts(wrong)));
        // Plausible: it passes the earlier subtasks, and two roads with a choice.
        assert(within(subtask - 1).every(accepts(wrong)), "it fails earlier");
        const passed = within(1).filter(accepts(wrong));
        assert(passed.filter((it) => it.patients.length > 1).length >= 2);
      });
    }
  }
});
