// @ts-nocheck: tests carry no type annotations
import { assert, assertEquals, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { existsSync } from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import { notes } from "../scripts/judges.ts";
import { itWithAccess } from "./support/access.ts";
import { deno, inFolder, succeeds } from "./support/process.ts";
import { EXAMPLE, readSamples, ROOT } from "./support/samples.ts";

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
    const run = () => deno(["run", "-RW", ...config, script], { cwd });
    const unzip = (judge) => {
      const zip = Deno.readFileSync(`${cwd}/dist/judge-data/${judge}.zip`);
      return Object.fromEntries(
        Object.entries(unzipSync(zip))
          .map(([name, bytes]) => [name, strFromU8(bytes)]),
      );
    };
    await use(await run(), unzip, { cwd, run });
  });
}

/** Each reads a configuration, and lists [input file, subtask, its score] in order. */
const READERS = {
  hydro({ "config.yaml": config }) {
    const [head, ...parts] = config.split("  - id: ");
    assertEquals(head, "type: default\ntime: 1s\nmemory: 512m\nsubtasks:\n");
    return parts.flatMap((part, before) => {
      const id = before + 1;
      const score = SCORES[before];
      const rules = `score: ${score}\n    type: min\n    if: [${before || ""}]`;
      assertEquals(part.split("    cases:")[0], `${id}\n    ${rules}\n`);
      return matches(part, /input: (\w+)\.in\n +output: \1\.out/g)
        .map(([stem]) => [`${stem}.in`, id, score]);
    });
  },
  luogu({ "config.yml": config }) {
    const entry =
      /(\S+):\n +timeLimit: 1000\n +memoryLimit: 524288\n +score: (\d+)\n +subtaskId: (\d)/g;
    return matches(config, entry)
      .map(([name, score, id]) => [name, Number(id), Number(score)]);
  },
  uoj(
    { "problem.conf": config, "ex_virus1.in": input, "ex_virus1.out": output },
  ) {
    const keys = Object.fromEntries(matches(config, /(\S+) (\S+)\n/g));
    assertEquals([input, output], [EXAMPLE.input, "1950\n"]);
    const dependsOnCases = /^(n_tests|subtask_(end|score)_\d) /;
    const lines = config.trim().split("\n");
    assertEquals(lines.filter((line) => !dependsOnCases.test(line)), [
      "use_builtin_judger on",
      "use_builtin_checker ncmp",
      "n_ex_tests 1",
      "n_sample_tests 1",
      "input_pre virus",
      "input_suf in",
      "output_pre virus",
      "output_suf out",
      "time_limit 1",
      "memory_limit 512",
      "n_subtasks 4",
      "subtask_dependence_1 many",
      "subtask_dependence_2 many",
      "subtask_dependence_2_1 1",
      "subtask_dependence_3 many",
      "subtask_dependence_3_1 1",
      "subtask_dependence_3_2 2",
      "subtask_dependence_4 many",
      "subtask_dependence_4_1 1",
      "subtask_dependence_4_2 2",
      "subtask_dependence_4_3 3",
    ]);
    return Array.from({ length: keys.n_tests }, (_, at) => {
      const id = [1, 2, 3, 4].find((id) => at < keys[`subtask_end_${id}`]);
      const name = `${keys.input_pre}${at + 1}.${keys.input_suf}`;
      return [name, id, Number(keys[`subtask_score_${id}`])];
    });
  },
};

describe("the judges' data", () => {
  itWithAccess("holds each sample once, numbered in subtask order", () => {
    const samples = readSamples().map(({ input, output }) => input + output);
    return withData({}, async (result, unzip) => {
      const report = await succeeds(result);
      assertMatch(report, /cases\nOn Luogu the scores sum to 1120,.*\n$/);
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
    });
  });

  itWithAccess(
    "takes a new pair, and later removes it, but no file of the setter's",
    () =>
      withData(
        { "new.in": "1\n9\n", "new.out": "0\n" },
        async (result, _, { cwd, run }) => {
          assertMatch(await succeeds(result), /uoj.zip: 47 cases/);
          const uoj = `${cwd}/dist/judge-data/uoj`;
          const own = ["std.cpp", "require/val.h", "virus99.in"];
          Deno.mkdirSync(`${uoj}/require`);
          for (const name of own) {
            Deno.writeTextFileSync(`${uoj}/${name}`, "mine");
          }
          Deno.removeSync(`${cwd}/samples/new.in`);
          await succeeds(run());
          for (const name of own) {
            assertEquals(Deno.readTextFileSync(`${uoj}/${name}`), "mine");
          }
          assertEquals(
            ["virus46.out", "virus47.out"].map((it) =>
              existsSync(`${uoj}/${it}`)
            ),
            [true, false],
          );
        },
      ),
  );

  it("says when a set passes either of Hydro's limits", () => {
    function limitsNamed(cases) {
      const text = [...notes(new Array(cases).fill({ subtask: 1 }))].join();
      return text.match(/total_time_limit|testcases_max/g) ?? [];
    }
    assertEquals(limitsNamed(60), []);
    assertEquals(limitsNamed(61), ["total_time_limit"]);
    assertEquals(limitsNamed(100), ["total_time_limit"]);
    assertEquals(limitsNamed(101), ["total_time_limit", "testcases_max"]);
  });

  itWithAccess("is refused for a wrong answer or a bad input", async () => {
    const faults = [{ "tie.out": "0\n" }, { "tie.in": "2\r\n1 3\r\n" }];
    for (const changes of faults) {
      await withData(changes, ({ code, stderr }) => {
        assertEquals(code, 1);
        assertMatch(stderr, /samples\/tie\.in: /);
      });
    }
  });
});
