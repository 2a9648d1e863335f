/** Finds an input that a program fails, and shrinks it. */
import { print, showStatus } from "../../lib/cli/output.ts";
import { readTowns } from "../../lib/mod.ts";
import { formatInput } from "../../lib/testdata/shapes.ts";
import { plural } from "../../lib/text/wording.ts";
import { explain, type Find, judge } from "./finds.ts";
import { type Options, parseOptions, USAGE } from "./options.ts";
import { runOnce } from "./program.ts";
import { mixedRoads, shortestFirst, type Trial } from "./roads.ts";
import { shrink } from "./shrink.ts";

const NONE = 0, FOUND = 1, BAD_USAGE = 2, INTERRUPTED = 130;

/** However early the find, shrinking may go on until the hunt is this old. */
const SHRINK_UNTIL_SECONDS = 25;

const now = (): number => performance.now() / 1000;

/** Ends the run in hand, at Ctrl-C or when the time for shrinking is up. */
const stop = new AbortController();

function readSamples(): Trial[] {
  const folder = new URL("../../samples/", import.meta.url);
  return [...Deno.readDirSync(folder)].filter(({ name }) =>
    name.endsWith(".in")
  )
    .map(({ name }) => ({
      road: [...readTowns(Deno.readFileSync(new URL(name, folder)))],
      source: `samples/${name}`,
    }));
}

async function hunt(
  { command, seconds, timeout, multi }: Options,
): Promise<number> {
  const inputOf = (road: readonly number[]): string =>
    [...formatInput(road), multi ? "0\n" : ""].join("");
  let runs = 0;
  async function attempt(
    road: readonly number[],
    status: string,
  ): Promise<Find | undefined> {
    showStatus(`run ${++runs}: ${status}`);
    // A solution may take quadratic time, and an interpreter may be slow to start.
    const limit = timeout ?? 3 + Math.round(12 * (road.length / 3000) ** 2);
    const outcome = await runOnce(command, inputOf(road), limit, stop.signal);
    return stop.signal.aborted ? undefined : judge(road, outcome);
  }

  async function report(find: Find, origin: Trial): Promise<number> {
    const left = Math.max(
      SHRINK_UNTIL_SECONDS - now(),
      seconds + (timeout ?? 0),
    );
    setTimeout(() => stop.abort(), 1000 * left);
    // A short road that fails alike shrinks sooner, and further, than a long one.
    for (const trial of find.road.length > 60 ? mixedRoads() : []) {
      if (trial.road.length > 20 || stop.signal.aborted) break;
      const other = await attempt(trial.road, trial.source);
      if (other?.fault !== find.fault) continue;
      [find, origin] = [other, trial];
      break;
    }
    const trials = shrink(find.road);
    for (let trial = trials.next(); !trial.done && !stop.signal.aborted;) {
      const status = `shrinking a find of ${plural(find.road.length, "town")}`;
      const smaller = await attempt(trial.value, status);
      if (smaller?.fault === find.fault) find = smaller;
      trial = trials.next(find === smaller);
    }
    showStatus("");
    print([inputOf(find.road)]);
    console.error(explain(find, origin, !stop.signal.aborted).trimEnd());
    return FOUND;
  }

  const samples = shortestFirst(readSamples());
  const roads = mixedRoads();
  let longest = 0;
  for (let end = Infinity; now() < end && !stop.signal.aborted;) {
    const trial = samples[runs] ?? roads.next().value;
    const find = await attempt(trial.road, trial.source);
    if (find) return report(find, trial);
    if (runs === samples.length) end = now() + seconds;
    if (runs > samples.length) longest = Math.max(longest, trial.road.length);
  }
  showStatus("");
  if (stop.signal.aborted) return INTERRUPTED;
  const more = plural(runs - samples.length, "mixed road");
  console.error(
    `No mistake found in ${samples.length} samples and ${more} of up to ${longest} towns. --seconds allows longer.`,
  );
  return NONE;
}

Deno.addSignalListener("SIGINT", () => stop.abort());
if (Deno.build.os !== "windows") Deno.addSignalListener("SIGTERM", () => {});
try {
  const options = parseOptions(Deno.args);
  if (options.help) print([USAGE, "\n"]);
  Deno.exit(options.help ? NONE : await hunt(options));
} catch (error) {
  showStatus("");
  console.error(
    `Cannot hunt: ${(error as Error).message} (see deno task hunt --help)`,
  );
  Deno.exit(BAD_USAGE);
}
