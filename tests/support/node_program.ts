// @ts-nocheck: tests carry no type annotations
// Contestants' programs in JavaScript, since Node.js is on every system that runs the tests.

/** What each program can use. `roadsIn` reads standard input, or a named file. */
const LIBRARY = `const fs = require("fs");
function roadsIn(file = 0) {
  const lines = fs.readFileSync(file, "utf8").trim().split(/\\n/);
  return lines.filter((_, at) => at % 2).map((line) => line.match(/\\d+/g).map(Number));
}
function neverTurning(a) {
  return a.reduce((sum, count, at) => sum + 2 * at * count, 0);
}
function solve(road) {
  const a = road.map(BigInt), value = a.map(() => 0n), beyond = [...value];
  let deaths = 0n, best = 0n;
  for (let j = a.length - 2; j >= 0; j--) {
    beyond[j] = beyond[j + 1] + a[j + 1];
    deaths += 2n * beyond[j];
    value[j] = best;
    for (let i = j + 1; i < a.length; i++) {
      const saved = beyond[j] - beyond[i] - 3n * a[j] * BigInt(i - j);
      value[i] += 2n * beyond[i] - (saved > 0n ? saved : 0n);
      if (value[i] < best) best = value[i];
    }
  }
  return String(deaths + best);
}
`;

/** The text of a source. */
export const javaScript = (main) => LIBRARY + main;

/** A command that needs no file, and has none of the above. */
export const node = (code) => ["node", "-e", code];

/** Waits for longer than any test's limit. It does end, in case its test is killed. */
export const IDLE = "setTimeout(() => {}, 100_000)";
