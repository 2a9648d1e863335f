// @ts-nocheck: tests carry no type annotations
import { assertEquals, assertNotEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { generate, SHAPES } from "../../lib/testdata/shapes.ts";
import { itWithAccess } from "../support/access.ts";
import { assertRefused, jebola, success } from "../support/process.ts";
import { readSamples } from "../support/samples.ts";

const gen = (flags) => jebola(["gen", ...flags.split(" ")]);

describe("jebola gen", () => {
  itWithAccess(
    "prints the same bytes as when the samples were made",
    async () => {
      const recipes = {
        "subtask-2": "--shape noisy-decay --towns 20 --seed 7",
        "subtask-4": "--shape uniform --towns 3000",
        "all-ones": "--shape equal --towns 3000 --max 1",
      };
      for (const [sample, flags] of Object.entries(recipes)) {
        const { input } = readSamples().find(({ name }) => name === sample);
        assertEquals(await gen(flags), success(input));
      }
    },
  );

  it("keeps to its maximum, and varies just the shapes marked random", () => {
    for (const shape of Object.values(SHAPES)) {
      const road = generate(shape, 200, 1, 50);
      assertEquals(road.filter((count) => count < 1 || count > 50).length, 0);
      const compare = shape.random ? assertNotEquals : assertEquals;
      compare(generate(shape, 200, 2, 50), road);
    }
  });
});

describe("jebola validate", () => {
  itWithAccess("names the subtasks that an input fits", async () => {
    const { stdout } = await gen("--shape comb --towns 21");
    assertEquals(
      await jebola(["validate"], stdout),
      success("valid: N = 21 fits subtasks 3 (N <= 60), 4 (N <= 3000)\n"),
    );
  });

  itWithAccess("names the first fault", async () => {
    const result = await jebola(["validate"], "1\r\n07");
    assertRefused(result, 1, "line 1, column 2", "carriage return");
  });
});
