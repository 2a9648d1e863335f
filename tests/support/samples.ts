// @ts-nocheck: tests carry no type annotations
import { fileURLToPath } from "node:url";
import { samples } from "../../lib/testdata/samples.ts";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

let pairs;

/** Our own pairs in samples/, read without the product's reader. A setter may add others. */
export const readSamples = () =>
  pairs ??= Object.keys(samples())
    .map((name) => {
      const path = `${ROOT}samples/${name}.in`;
      const input = Deno.readTextFileSync(path);
      const output = Deno.readTextFileSync(path.replace(/in$/, "out"));
      const patients = input.trim().split(/\s/).slice(1).map(Number);
      return { name, path, input, output, patients };
    });

export const EXAMPLE = {
  path: `${ROOT}samples/example.in`,
  input: "6\n40 200 1 300 2 10\n",
  patients: [40, 200, 1, 300, 2, 10],
  route: "1 -> 2; C(2); 2 -> 3; 3 -> 4; C(4); 4 -> 3; C(3); 3 -> 2; 2 -> 1; " +
    "C(1); 1 -> 2; 2 -> 3; 3 -> 4; 4 -> 5; 5 -> 6; C(6); 6 -> 5; C(5)",
};
