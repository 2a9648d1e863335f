// @ts-nocheck: tests carry no type annotations
import { assert, assertEquals, assertMatch } from "@std/assert";
import { describe } from "@std/testing/bdd";
import { itWithAccess } from "../support/access.ts";
import {
  assertRefused,
  inFolder,
  jebola,
  succeeds,
  success,
} from "../support/process.ts";
import { readSamples } from "../support/samples.ts";

const gen = (flags) => jebola(["gen", ...flags.split(" ")]);

describe("jebola gen", () => {
  itWithAccess("prints the bytes that made the samples", async () => {
    const recipes = {
      "all-ones": "--shape equal --towns 3000 --max 1",
      "mixed": "--towns 3e3 --seed 3 --max 1e9",
    };
    for (const [sample, flags] of Object.entries(recipes)) {
      const { input } = readSamples().find(({ name }) => name === sample);
      assertEquals(await gen(flags), success(input));
    }
  });

  itWithAccess("mixes a small seed", async () => {
    for (const seed of [1, 2, 3, 4]) {
      const road = await succeeds(
        gen(`--shape uniform --towns 1 --seed ${seed}`),
      );
      assert(Number(road.split("\n")[1]) > 1e6, road);
    }
  });

  itWithAccess("takes the seeds at both ends of the range", async () => {
    for (const shape of ["mixed", "uniform"]) {
      const roads = new Set();
      for (const seed of [0, 1, 2 ** 31 - 1]) {
        const flags = `--shape ${shape} --towns 9 --seed ${seed}`;
        const road = await succeeds(gen(flags));
        assert(new Set(road.split(" ")).size > 3, road);
        roads.add(road);
      }
      assertEquals(roads.size, 3);
    }
  });
});

describe("jebola validate", () => {
  itWithAccess("names the subtasks that an input fits", async () => {
    const { stdout } = await gen("--shape comb --towns 60");
    assertEquals(
      await jebola(["validate"], stdout),
      success("valid: N = 60 fits subtasks 3 (N <= 60), 4 (N <= 3000)\n"),
    );
  });

  itWithAccess("labels each file, and goes on past a bad one", async () => {
    const files = {
      a: "1\n7\n",
      b: `11\n${"1 ".repeat(10)}1\n`,
      c: "1\n8\n",
    };
    const valid = "valid: N = 1 fits subtasks " +
      "1 (N <= 10), 2 (N <= 20), 3 (N <= 60), 4 (N <= 3000)\n";
    await inFolder(files, async (cwd) => {
      const validate = (subtask) =>
        jebola(["validate", "--subtask", subtask, "a", "b", "c"], "", {
          cwd,
        });
      const { code, stdout, stderr } = await validate("1");
      assertEquals([code, stdout], [1, `a: ${valid}c: ${valid}`]);
      assertMatch(stderr, /^jebola: b.*N = 11.*N <= 10 for subtask 1\n$/);
      await succeeds(validate("2"));
    });
  });

  itWithAccess("names the first fault", async () => {
    const result = await jebola(["validate"], "1\r\n07");
    assertRefused(result, 1, "line 1, column 2", "carriage return");
  });
});
