// @ts-nocheck: tests carry no type annotations
// When a set-up is advised, with functions in place of programs.
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { adviceOnSetUp } from "../../lib/hunt/set_up/advice.ts";
import { PROBES } from "../../lib/hunt/set_up/probes.ts";
import { minimumDeaths } from "../../lib/mod.ts";
import { runnerOf } from "../support/fake_program.ts";

const GIVEN = { multi: false, files: {} };

/** `answer` gets the first road and the named files. The program's text names a.in. */
function adviceFor(answer) {
  const program = {
    texts: () => ['open("a.in")'],
    trialRunner: (files) => runnerOf(([road]) => answer(road, files)),
  };
  return adviceOnSetUp(program, GIVEN, { roads: [[1]] }, () => {});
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
        trialRunner() {
          const isStalled = stalls >> trials++ & 1;
          return runnerOf(([road]) =>
            isStalled ? { ending: { kind: "timeout" } } : [minimumDeaths(road)]
          );
        },
      };
      const advice = await adviceOnSetUp(
        program,
        GIVEN,
        { roads: [[1]] },
        () => {},
      );
      assertEquals(advice?.setUp.multi ?? true, true);
    }
  });
});
