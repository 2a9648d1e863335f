/** Times the executable, from start to exit, beside what a contestant would use. */
import { minimumDeaths } from "../lib/mod.ts";
import { bundleInChunks, compileWithConda } from "../scripts/executable.ts";
import { GEN_SHAPES, inputText, JUDGES_TOWNS, road } from "./inputs.ts";
import { inputFile, outputFor, run, scratchFile } from "./processes.ts";
import { inTurns } from "./stopwatch.ts";
import { geometricMeans, printTable, type Row, withMeans } from "./table.ts";

/** The sizes that are tried, until the executable passes the plain sweep in C++. */
const STEP_TOWNS = 1000;
const MAX_TOWNS = 50_000;

/** `script` is the plain sweep in TypeScript. A table is left out if its compiler is missing. */
export function reportExecutable(script: string): void {
  const own = scratchFile("jebola", "");
  const compiledScript = scratchFile("contestant", "");
  const hasConda = isBuilt("the executable", () => {
    compileWithConda(bundleInChunks(), own, ["--quiet"]);
    compileWithConda(script, compiledScript, ["--quiet"]);
  });
  if (!hasConda) return;
  reportBesideScript(own, compiledScript);

  const tables = scratchFile("two_tables", "");
  const sweep = scratchFile("plain_sweep", "");
  const hasCpp = isBuilt("C++", () => {
    run("g++", ["-O2", "-o", tables, "bench/two_tables.cpp"]);
    run("g++", ["-O2", "-o", sweep, "bench/plain_sweep.cpp"]);
  });
  if (!hasCpp) return;
  printTable(
    ["N = 3000", "Executable, ms", "Two tables, ms", "Plain sweep, ms"],
    withMeans(timesOnShapes([own, tables, sweep], JUDGES_TOWNS, 21)),
  );
  reportCrossing(own, sweep);
}

function isBuilt(what: string, build: () => void): boolean {
  try {
    build();
    return true;
  } catch (error) {
    console.error(`Cannot time ${what}: ${(error as Error).message}`);
    return false;
  }
}

function reportBesideScript(own: string, compiledScript: string): void {
  const rows = GEN_SHAPES.map((name): Row => {
    const input = inputFile(name, JUDGES_TOWNS);
    const [ms, scriptMs] = inTurns(
      51,
      () => run(own, [input]),
      () => run(compiledScript, [input]),
    );
    return { name, figures: [ms, ms / scriptMs] };
  });
  printTable(
    ["N = 3000", "Executable, ms", "/ compiled script"],
    [geometricMeans(rows)],
  );
}

/** Prints the last size at which the executable is slower, and the first at which it is not. */
function reportCrossing(own: string, sweep: string): void {
  const rows: Row[] = [];
  for (let towns = JUDGES_TOWNS; towns <= MAX_TOWNS; towns += STEP_TOWNS) {
    const { figures } = geometricMeans(timesOnShapes([own, sweep], towns, 7));
    rows.push({ name: `${towns}`, figures });
    const [ms, sweepMs] = figures;
    if (ms <= sweepMs) break;
  }
  printTable(["N", "Executable, ms", "Plain sweep, ms"], rows.slice(-2));
}

/** Each program reads its standard input, and must print the right answer. */
function timesOnShapes(
  programs: readonly string[],
  towns: number,
  turns: number,
): Row[] {
  return GEN_SHAPES.map((name): Row => {
    const input = inputText(name, towns);
    const answer = `${minimumDeaths(road(name, towns))}\n`;
    const works = programs.map((program) => () => {
      if (outputFor(program, input) === answer) return;
      throw new Error(`${program} is wrong on ${towns} towns of ${name}`);
    });
    return { name, figures: inTurns(turns, ...works) };
  });
}
