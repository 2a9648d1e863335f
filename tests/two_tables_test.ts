// @ts-nocheck: tests carry no type annotations
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { searchEveryRoute } from "./oracles/day_by_day.ts";
import { terms } from "./oracles/recurrence.ts";
import { forAll, roads } from "./support/roads.ts";
import { least } from "./support/scenes.ts";

describe("the editorials' two tables, as docs/algorithm.md gives them", () => {
  const sum = (from, to, term) =>
    from > to ? 0n : term(from) + sum(from + 1, to, term);

  /** W(j, i) with the wait of the towns beyond i. */
  function blockCost(patients) {
    const { a, R } = terms(patients);
    function W(j, i) {
      if (j === i) return 0n;
      const S = R[j] - R[i];
      return W(j + 1, i) + least([2n * S, S + 3n * a[j] * BigInt(i - j)]);
    }
    return (j, i) => W(j, i) + BigInt(4 * (i - j) + 2) * R[i];
  }

  it("give the fewest deaths of any route", () =>
    forAll(300, roads(7), (patients) => {
      const cost = blockCost(patients);
      const D = [0n];
      for (let i = 1; i <= patients.length; i++) {
        D.push(least(D.map((before, at) => before + cost(at + 1, i))));
      }
      assertEquals(D.at(-1), searchEveryRoute(patients));
    }));

  it("price each block as our recurrence does", () =>
    forAll(100, roads(15), (patients) => {
      const cost = blockCost(patients);
      const { R, c } = terms(patients);
      for (let i = 1; i <= patients.length; i++) {
        for (let j = 1; j <= i; j++) {
          const ours = sum(j, i, (k) => 2n * R[k]) +
            sum(j, i - 1, (k) => c(k, i));
          assertEquals(cost(j, i), ours);
        }
      }
    }));
});
