// @ts-nocheck: tests carry no type annotations
// Texts of a known meaning get those roads or a refusal, and never other roads.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { casesOf, outcomeOf, read } from "../support/forms.ts";
import { makePaste } from "../support/pastes.ts";
import { dice, forAll } from "../support/roads.ts";

const hasLoneNumberTitle = ({ label, numberTitle }) => label || numberTitle;
const hasOutput = ({ output }) => output !== "none";

/** Whether a number in it could be taken for N: a title's, or an answer. */
function invitesDoubt({ dresses }) {
  return dresses.some(hasLoneNumberTitle) ||
    dresses.length > 1 && dresses.some(hasOutput);
}

describe("a paste", () => {
  it("is read as meant, or refused, or in real doubt has a note", async () => {
    const counts = { meant: 0, refused: 0, noted: 0 };
    await forAll(15_000, dice, (roll) => {
      const paste = makePaste(roll);
      const outcome = outcomeOf(paste.text, paste.multi);
      if (JSON.stringify(casesOf(outcome)) === JSON.stringify(paste.roads)) {
        counts.meant++;
      } else if (outcome.refusal) {
        const isPlain = paste.isAlike &&
          !paste.dresses.some(hasLoneNumberTitle);
        assert(!isPlain, paste.text + outcome.refusal.message);
        counts.refused++;
      } else {
        assert(invitesDoubt(paste), paste.text);
        assertMatch(outcome.note ?? "", /took .*line \d/, paste.text);
        counts.noted++;
      }
    });
    assert(counts.refused < counts.meant / 10, JSON.stringify(counts));
    assert(counts.noted < counts.meant / 200, JSON.stringify(counts));
  });

  it("of lists is refused if a list lacks a value, or a long one its N", () =>
    forAll(8000, dice, (roll) => {
      const fault = roll(2) ? "N" : "a value";
      const { text, multi, roads, dresses } = makePaste(roll, fault);
      const arePlainLists = dresses.every((dress) =>
        dress.layout.includes("list") && !hasLoneNumberTitle(dress) &&
        dress.output !== "below" // an answer could stand in for N
      );
      if (!arePlainLists || roads.some((road) => road.length === 1)) return;
      assertEquals(typeof read(text, multi), "string", text);
    }));
});
