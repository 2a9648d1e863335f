/**
 * Prints the tables of docs/performance.md. It measures whole processes and their memory,
 * and takes the other times from `deno bench`. With --chart, it also redraws docs/growth.svg.
 */
import { chart } from "./chart.ts";
import { reportExecutable } from "./executable.ts";
import {
  FORMS,
  GEN_SHAPES,
  inputText,
  JUDGES_TOWNS,
  NAMES,
  REFUSED,
} from "./inputs.ts";
import { LARGEST } from "./largest.ts";
import { plainSweep } from "./plain_sweep.ts";
import {
  benchTimes,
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
const times = benchTimes();

reportJudgeSized();
reportOtherSuites();
reportExecutable(scriptFile);
reportMillion();
reportForms();
reportLargest();
reportPlanning();
if (Deno.args.includes("--chart")) {
  Deno.writeTextFileSync("docs/growth.svg", chart(times));
}

function reportJudgeSized(): void {
  deno("task", "bundle");
  const rows = GEN_SHAPES.map((name): Row => {
    const [warm, warmPlain] = ["jebola", "plain sweep"]
      .map((solver) =>
        times.get(`${JUDGES_TOWNS} towns, shape ${name}: ${solver}`)!
      );
    const input = inputFile(name, JUDGES_TOWNS);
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

function reportOtherSuites(): void {
  const rows = [...times].filter(([name]) => !name.includes("shape"))
    .map(([name, ms]): Row => ({ name, figures: [ms] }));
  printTable(["deno bench", "ms"], rows);
}

function reportMillion(): void {
  const rows = NAMES.map((name) => processRow(name, inputFile(name, 1e6)));
  printTable(["N = 1,000,000", "Process, ms", "/ uniform", "MB"], rows);
}

function reportForms(): void {
  const clean = inputText("uniform", 1e6);
  const rows = Object.entries({ ...FORMS, ...REFUSED }).map(([name, write]) =>
    processRow(
      name,
      scratchFile("form.in", write(clean)),
      name in REFUSED ? 1 : 0,
    )
  );
  printTable(["A million values", "Process, ms", "/ clean", "MB"], rows);
}

function reportLargest(): void {
  const rows = Object.entries(LARGEST).map(([name, { text, flags }]): Row => {
    const input = scratchFile("largest.in", text());
    return { name, figures: [megabytes([...flags, input])] };
  });
  printTable(["Near the limits of input", "MB"], rows);
}

function reportPlanning(): void {
  const peak = inputFile("peak", 1e6);
  const rows = ["text", "blocks", "table", "json", "svg"].map((name): Row => {
    return { name, figures: [megabytes(["plan", peak, "--format", name])] };
  });
  printTable(["Planning a million towns", "MB"], rows);
}

/** The time of a whole process on a file, that over a clean uniform one's, and its memory. */
function processRow(name: string, input: string, status: number = 0): Row {
  const [own, usual] = inTurns(
    5,
    () => jebola(input, status),
    () => jebola(uniformFile),
  );
  return { name, figures: [own, own / usual, megabytes([input], status)] };
}
