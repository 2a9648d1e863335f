/**
 * Shows that the solver's tests can fail. Each entry weakens one condition in a
 * copy of the solver, and the tests must then reject that copy.
 */
import { cpSync } from "node:fs";

/** What is weakened, in which file of lib/solver, from what, and to what. */
type Weakening = readonly [string, string, string, string];

// deno-fmt-ignore
const WEAKENINGS: readonly Weakening[] = [
  ["skipping: the factor 2", "road", "- 3 * patients[k]", "- 2 * patients[k]"],
  ["skippable: one patient too strict", "road", "3 * count < most", "3 * count + 1 < most"],
  ["phases: the factor 4", "phases", "3 * beyond[middle]", "4 * beyond[middle]"],
  ["chord: no check of R", "chord", "(q - i) * (beyond[i] - beyond[p])", "(q - i) * 1e15"],
  ["chord: no check of V", "chord", "(q - i) * values.difference(i, p)", "1e30"],
  ["chord: no margin", "chord", "Math.abs(x) * MARGIN", "0"],
  ["strip: SOME from the top corners", "strip", "+(right >= -strip.depth)", "+(right >= 0)"],
  ["strip: SOME from one end", "strip", "+(left >= -strip.depth)", "0"],
  ["strip: a tie is not SOME", "strip", "(left >= -strip.depth) | +(right >=", "(left > -strip.depth) | +(right >"],
  ["strip: ALL from the near end", "strip", "+(left >= 0) & +(right >= 0)", "+(left >= 0)"],
  ["strip: ALL from the far end", "strip", "+(left >= 0) & +(right >= 0)", "+(right >= 0)"],
  ["straight: one life short", "sleep", ">= drift.gainOnStraight", ">= drift.gainOnStraight - 1.5"],
  ["straight: R from the near end", "gain", "beyond[strip.first + strip.width]", "beyond[strip.first]"],
  ["leader: a tie sleeps", "sleep", "> gainOnLeader", ">= gainOnLeader"],
  ["leader: no stray when near", "gain", "near ? most : -least", "near ? 0 : -least"],
  ["leader: no stray when far", "gain", "near ? most : -least", "near ? most : 0"],
  ["leader: no steady gain", "gain", "weight * positivePart(slope * x - y)", "0"],
  ["leader: unsure towns taken wrongly", "gain", "near ? 1 : 0", "near ? 0 : 1"],
  ["leader: a group on both sides", "sleep", "at < leaderAt ? leaderAt : to", "to"],
  ["sums: one double", "wide_sums", "value + ROUNDER - ROUNDER", "value"],
  ["ties: the last choice wins", "sweep", "difference(i, BEST) < 0", "difference(i, BEST) <= 0"],
];

const copy = Deno.makeTempDirSync();
for (const path of ["lib", "tests", "deno.json", "deno.lock"]) {
  cpSync(path, `${copy}/${path}`, { recursive: true });
}

/** The name of the first test that the copy fails, if any. */
function firstFailure(): string | undefined {
  for (const file of ["shortcuts", "minimum_deaths"]) {
    const { stdout } = new Deno.Command(Deno.execPath(), {
      args: [
        "test",
        "--no-check",
        "--fail-fast",
        `tests/solver/${file}_test.ts`,
      ],
      cwd: copy,
      env: { NO_COLOR: "1" },
    }).outputSync();
    const report = new TextDecoder().decode(stdout);
    const failure = /^ +(.*) \.\.\. FAILED/m.exec(report);
    if (failure) return failure[1];
  }
}

try {
  if (firstFailure()) throw new Error("The tests fail without any weakening");
  for (const [name, file, from, to] of WEAKENINGS) {
    const path = `${copy}/lib/solver/${file}.ts`;
    const source = Deno.readTextFileSync(path);
    if (!source.includes(from)) throw new Error(`No "${from}" in ${file}.ts`);
    Deno.writeTextFileSync(path, source.replace(from, to));
    const failure = firstFailure();
    Deno.writeTextFileSync(path, source);
    console.log(
      `${name.padEnd(36)} ${failure ? `fails "${failure}"` : "UNNOTICED"}`,
    );
    if (!failure) Deno.exitCode = 1;
  }
} finally {
  Deno.removeSync(copy, { recursive: true });
}
