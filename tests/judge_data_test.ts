// @ts-nocheck: tests carry no type annotations
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { describe } from "@std/testing/bdd";
import { strFromU8, unzipSync } from "fflate";
import { itWithAccess } from "./support/access.ts";
import { deno, inFolder, succeeds } from "./support/process.ts";
import { readSamples, ROOT } from "./support/samples.ts";

const SCORES = [10, 20, 20, 50];
const subtaskOf = (input) =>
  [10, 20, 60, 3000].findIndex((most) => parseInt(input) <= most) + 1;
const matches = (text, pattern) =>
  [...text.matchAll(pattern)].map(([, ...groups]) => groups);

/** Runs the script beside a copy of the samples, with `changes` made to it. */
function withData(changes, use) {
  return inFolder({}, async (cwd) => {
    Deno.mkdirSync(`${cwd}/samples`);
    const files = readSamples().flatMap(({ name, input, output }) => [
      [`${name}.in`, input],
      [`${name}.out`, output],
    ]);
    for (const [name, text] of [...files, ...Object.entries(changes)]) {
      Deno.writeTextFileSync(`${cwd}/samples/${name}`, text);
    }
    const script = `${ROOT}scripts/judge_data.ts`;
    const config = ["--config", `${ROOT}deno.json`];
    const result = await deno(["run", "-RW", ...config, script], { cwd });
    await use(result, (judge) => {
      const zip = Deno.readFileSync(`${cwd}/dist/judge-data/${judge}.zip`);
      return Object.fromEntries(
        Object.entries(unzipSync(zip))
          .map(([name, bytes]) => [name, strFromU8(bytes)]),
      );
    });
  });
}

/** Each reads a configuration, and lists [input file, subtask, its score] in order. */
const READERS = {
  hydro({ "config.yaml": config }) {
    assertStringIncludes(config, "time: 1s\nmemory: 512m\n");
    return config.split("- id: ").slice(1).flatMap((part) =>
      matches(part, /input: (\w+)\.in\n +output: \1\.out/g).map(([stem]) => [
        `${stem}.in`,
        parseInt(part),
        +/score: (\d+)/.exec(part)[1],
      ])
    );
  },
  luogu({ "config.yml": config }) {
    const entry =
      /(\S+):\n +timeLimit: 1000\n +memoryLimit: 524288\n +score: (\d+)\n +subtaskId: (\d)/g;
    return matches(config, entry).map((
      [name, score, id],
    ) => [name, +id, +score]);
  },
  uoj({ "problem.conf": config, "ex_virus1.out": example }) {
    const keys = Object.fromEntries(matches(config, /(\S+) (\S+)\n/g));
    assertEquals([keys.time_limit, keys.memory_limit], ["1", "512"]);
    assertEquals(example, "1950\n");
    const needs = [1, 2, 3].map((at) => keys[`subtask_dependence_4_${at}`]);
    assertEquals(needs, ["1", "2", "3"]);
    return Array.from({ length: keys.n_tests }, (_, at) => {
      const id = [1, 2, 3, 4].find((id) => at < keys[`subtask_end_${id}`]);
      const name = `${keys.input_pre}${at + 1}.${keys.input_suf}`;
      return [name, id, +keys[`subtask_score_${id}`]];
    });
  },
};

describe("the judges' data", () => {
  itWithAccess(
    "holds each sample once, numbered in subtask order",
    () =>
      withData({}, async (result, unzip) => {
        await succeeds(result);
        const samples = readSamples().map(({ input, output }) =>
          input + output
        );
        for (const [judge, read] of Object.entries(READERS)) {
          const files = unzip(judge);
          let last = 1;
          const cases = read(files).map(([name, subtask, score], at) => {
            assertEquals(name, `virus${at + 1}.in`);
            assertEquals(subtask, subtaskOf(files[name]));
            assertEquals(score, SCORES[subtask - 1]);
            assert(subtask >= last);
            last = subtask;
            return files[name] + files[`virus${at + 1}.out`];
          });
          assertEquals(cases.sort(), samples.sort(), judge);
        }
      }),
  );

  itWithAccess(
    "is refused for a wrong answer or an invalid input",
    async () => {
      for (
        const changes of [{ "tie.out": "0\n" }, { "tie.in": "2\r\n1 3\r\n" }]
      ) {
        await withData(changes, ({ code, stderr }) => {
          assertEquals(code, 1);
          assertStringIncludes(stderr, "samples/tie.in: ");
        });
      }
    },
  );
});
