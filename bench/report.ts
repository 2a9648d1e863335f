/**
 * Measures and prints the tables of docs/performance.md. With --chart, it also
 * redraws docs/growth.svg from the same times.
 */
import { minimumDeaths } from "../lib/mod.ts";
import { chart } from "./chart.ts";
import { reportExecutable } from "./executable.ts";
import { type Curves, plainSweepCurve, solverCurves } from "./growth.ts";
import { FORMS, inputText, road, TWELVE } from "./inputs.ts";
import { LARGEST } from "./largest.ts";
import { plainSweep } from "./plain_sweep.ts";
import {
  deno,
  inputFile,
  jebola,
  megabytes,
  scratchFile,
} from "./processes.ts";
import { inTurns } from "./stopwatch.ts";
import { printTable, type Row, withMeans } from "./table.ts";

/** The plain sweep as a contestant would hand it in. */
const SCRIPT = `${plainSweep}
  const words = Deno.readTextFileSync(Deno.args[0]).trim().split(/\\s+/);
  console.log(plainSweep(words.slice(1).map(Number)));`;

const uniformFile = inputFile("uniform", 1e6);
const scriptFile = scratchFile("contestant.js", SCRIPT);

reportJudgeSized();
reportExecutable(scriptFile);
const curves = solverCurves();
reportMillion(curves);
reportForms();
reportLargest();
reportPlanning();
if (Deno.args.includes("--chart")) {
  Deno.writeTextFileSync("docs/growth.svg", chart(curves, plainSweepCurve()));
}

function reportJudgeSized(): void {
  deno("task", "bundle");
  for (const name of TWELVE) warmTimes(name, 50); // warms both sides on every shape

  const rows = TWELVE.map((name): Row => {
    const [warm, warmPlain] = warmTimes(name, 101);
    const input = inputFile(name, 3000);
    const [cold, coldPlain] = inTurns(
      21,
      () => deno("run", "--no-config", "-R", "dist/jebola.js", input),
      () => deno("run", "--no-config", "-R", scriptFile, input),
    );
    return { name, figures: [warm, warmPlain / warm, cold, cold / coldPlain] };
  });
  printTable(
    ["N = 3000", "Warm, ms", "Speed-up", "Cold, ms", "Cold / script"],
    withMeans(rows),
  );
}

function reportMillion(curves: Curves): void {
  const rows = [...curves].map(([name, curve]): Row => {
    const ms = curve.get(1e6)!;
    const growth = ms / curve.get(1e5)!;
    const input = inputFile(name, 1e6);
    return {
      name,
      figures: [ms, growth, ...processTimes(input), megabytes(input)],
    };
  });
  printTable(
    ["N = 1,000,000", "Solver, ms", "Growth", "Process, ms", "/ uniform", "MB"],
    rows,
  );
}

function reportForms(): void {
  const clean = inputText("uniform", 1e6);
  const rows = Object.entries(FORMS).map(([name, write]): Row => {
    const input = scratchFile("form.in", write(clean));
    return { name, figures: [...processTimes(input), megabytes(input)] };
  });
  printTable(["A million values", "Process, ms", "/ clean", "MB"], rows);
}

function reportLargest(): void {
  const rows = Object.entries(LARGEST).map(([name, { text, flags }]): Row => {
    const input = scratchFile("largest.in", text());
    return { name, figures: [megabytes(...flags, input)] };
  });
  printTable(["Near the limits of input", "MB"], rows);
}

function reportPlanning(): void {
  const peak = inputFile("peak", 1e6);
  const rows = ["text", "blocks", "table", "json", "svg"].map((name): Row => {
    return { name, figures: [megabytes("plan", peak, "--format", name)] };
  });
  printTable(["Planning a million towns", "MB"], rows);
}

/** The times of the solver and of the plain sweep, at the judge's size. */
function warmTimes(name: string, turns: number): number[] {
  const patients = road(name, 3000);
  return inTurns(
    turns,
    () => minimumDeaths(patients),
    () => plainSweep(patients),
  );
}

/** The time of a whole process on a file, and that over a clean uniform one's. */
function processTimes(input: string): number[] {
  const [own, usual] = inTurns(
    5,
    () => jebola(input),
    () => jebola(uniformFile),
  );
  return [own, own / usual];
}
