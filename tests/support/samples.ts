// @ts-nocheck: tests carry no type annotations
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

let samples;

/** Every pair in samples/, read without the product's reader. */
export const readSamples = () =>
  samples ??= [...Deno.readDirSync(`${ROOT}samples`)]
    .filter(({ name }) => name.endsWith(".in"))
    .map(({ name }) => {
      const path = `${ROOT}samples/${name}`;
      const input = Deno.readTextFileSync(path);
      const output = Deno.readTextFileSync(path.replace(/in$/, "out"));
      const patients = input.trim().split(/\s/).slice(1).map(Number);
      return { name: name.slice(0, -3), path, input, output, patients };
    });

export const EXAMPLE = {
  path: `${ROOT}samples/example.in`,
  input: "6\n40 200 1 300 2 10\n",
  patients: [40, 200, 1, 300, 2, 10],
  route: "1 -> 2; C(2); 2 -> 3; 3 -> 4; C(4); 4 -> 3; C(3); 3 -> 2; 2 -> 1; " +
    "C(1); 1 -> 2; 2 -> 3; 3 -> 4; 4 -> 5; 5 -> 6; C(6); 6 -> 5; C(5)",
};
