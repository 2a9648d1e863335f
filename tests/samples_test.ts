// @ts-nocheck: tests carry no type annotations
import { assert, assertEquals } from "@std/assert";
import { describe } from "@std/testing/bdd";
import { minimumDeaths } from "../lib/mod.ts";
import { validate } from "../lib/testdata/strict.ts";
import { recurrence, terms } from "./oracles/recurrence.ts";
import { itWithAccess } from "./support/access.ts";
import { readSamples } from "./support/samples.ts";

/** A contestant's solution. It is right unless it is given a mistake. */
function contestant(patients, mistake = {}) {
  const { factor = 3n, wrap = (sum) => sum, oneTurn, hullOnly } = mistake;
  const { a, R } = terms(patients);
  const ends = [];
  let best = 0n;
  for (let j = patients.length; j >= 1; j--) {
    const straight = { town: j, value: oneTurn ? 0n : best };
    for (const end of ends) {
      const wait = a[j] * BigInt(end.town - j);
      const passed = R[j] - R[end.town];
      const saved = passed > factor * wait ? passed - 3n * wait : 0n;
      end.value = wrap(end.value + 2n * R[end.town] - saved);
      if (end.value < best) best = end.value;
    }
    while (hullOnly && ends.length >= 2) {
      const [q, i] = ends.slice(-2).map(({ town }) => town);
      if ((R[j] - R[i]) * BigInt(q - i) > (R[i] - R[q]) * BigInt(i - j)) break;
      ends.pop();
    }
    ends.push(straight);
  }
  return wrap(R.slice(1).reduce((sum, beyond) => sum + 2n * beyond, best));
}

const WRONG_SOLUTIONS = {
  "curing on arrival": (patients) =>
    patients.reduce((sum, count, k) => sum + BigInt(2 * k * count), 0n),
  "the factor 2": (patients) => contestant(patients, { factor: 2n }),
  "32-bit sums": (patients) =>
    contestant(patients, { wrap: (sum) => BigInt.asIntN(32, sum) }),
  "at most one turn back": (patients) =>
    contestant(patients, { oneTurn: true }),
  "chord pruning without its value check": (patients) =>
    contestant(patients, { hullOnly: true }),
};

const accepts = (solution) => ({ patients, output }) =>
  `${solution(patients)}\n` === output;

describe("samples", () => {
  itWithAccess(
    "are valid judge inputs, and cover each subtask's largest N",
    () => {
      const sizes = readSamples().map(({ path }) =>
        validate([Deno.readFileSync(path)])
      );
      for (const towns of [1, 10, 20, 60, 3000]) assert(sizes.includes(towns));
    },
  );

  itWithAccess(
    "accept the solver, the oracle and a contestant with no mistake",
    () => {
      const oracle = (patients) => recurrence(patients).deaths;
      for (const solution of [minimumDeaths, oracle, contestant]) {
        const failed = readSamples().filter((sample) =>
          !accepts(solution)(sample)
        );
        assertEquals(failed.map(({ name }) => name), []);
      }
    },
  );

  for (const [name, solution] of Object.entries(WRONG_SOLUTIONS)) {
    itWithAccess(`reject ${name}`, () => {
      const smallFirst = readSamples().toSorted((a, b) =>
        a.input.length - b.input.length
      );
      assert(smallFirst.some(accepts(solution)), "it is not even plausible");
      assert(!smallFirst.every(accepts(solution)));
    });
  }
});
