/** Writes samples/ as a data set for each judge: a folder, and a zip of it. */
import { existsSync, rmSync } from "node:fs";
import { zipSync } from "fflate";
import { SUBTASK_TOWNS } from "../lib/limits.ts";
import { minimumDeaths, readTowns } from "../lib/mod.ts";
import { validate } from "../lib/testdata/strict.ts";
import { type Case, type Files, JUDGES, notes, stem } from "./judges.ts";

const OUT = "dist/judge-data";
const LIST = `${OUT}/cases.tsv`;

function sampleNames(): string[] {
  return [...Deno.readDirSync("samples")]
    .filter(({ name }) => name.endsWith(".in"))
    .map(({ name }) => name.slice(0, -".in".length))
    .sort();
}

/** Reads a pair of files, which must be valid and hold the right answer. */
function readCase(name: string): Case & { name: string; towns: number } {
  const path = `samples/${name}`;
  try {
    const bytes = Deno.readFileSync(`${path}.in`);
    const towns = validate(bytes);
    const input = new TextDecoder().decode(bytes);
    const output = `${minimumDeaths(readTowns(input))}\n`;
    if (Deno.readTextFileSync(`${path}.out`).trim() !== output.trim()) {
      throw new Error(`its answer is ${output.trim()}, unlike ${path}.out`);
    }
    const subtask = SUBTASK_TOWNS.findIndex((most) => towns <= most) + 1;
    return { name, towns, input, output, subtask };
  } catch (error) {
    throw new Error(`${path}.in: ${(error as Error).message}`);
  }
}

/** How many cases the last run wrote. Its list has a heading, and then a line for each. */
function earlierCases(): number {
  if (!existsSync(LIST)) return 0;
  return Deno.readTextFileSync(LIST).trim().split("\n").length - 1;
}

/** Any file but our own cases stays, since a setter may have added it. */
function write(folder: string, files: Files, earlier: number): void {
  Deno.mkdirSync(folder, { recursive: true });
  for (let index = 0; index < earlier; index++) {
    rmSync(`${folder}/${stem(index)}.in`, { force: true });
    rmSync(`${folder}/${stem(index)}.out`, { force: true });
  }
  const entries = Object.entries(files)
    .map(([name, text]) => [name, new TextEncoder().encode(text)] as const);
  for (const [name, bytes] of entries) {
    Deno.writeFileSync(`${folder}/${name}`, bytes);
  }
  // With a fixed date, the same samples give the same zip.
  const zip = zipSync(Object.fromEntries(entries), {
    mtime: new Date(2016, 0),
  });
  Deno.writeFileSync(`${folder}.zip`, zip);
}

try {
  if (Deno.args.length > 0) throw new Error("the task takes no arguments");
  const cases = sampleNames().map(readCase).sort((a, b) => a.towns - b.towns);
  const example = readCase("example");
  const earlier = earlierCases();
  for (const [judge, filesFor] of Object.entries(JUDGES)) {
    write(`${OUT}/${judge}`, filesFor(cases, example), earlier);
    console.log(`${OUT}/${judge}.zip: ${cases.length} cases`);
  }
  const list = cases.map(({ name, subtask }, at) =>
    `${at + 1}\t${subtask}\t${name}\n`
  );
  Deno.writeTextFileSync(
    LIST,
    `case\tsubtask\tsample\n${list.join("")}`,
  );
  for (const note of notes(cases)) console.log(note);
} catch (error) {
  console.error(`Cannot write the judges' data: ${(error as Error).message}`);
  Deno.exitCode = 1;
}
