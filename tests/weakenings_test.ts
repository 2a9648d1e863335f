// @ts-nocheck: tests carry no type annotations
import { assert } from "@std/assert";
import { describe } from "@std/testing/bdd";
import { WEAKENINGS } from "../scripts/weakenings.ts";
import { itWithAccess } from "./support/access.ts";
import { ROOT } from "./support/samples.ts";

describe("each weakening of the solver", () => {
  itWithAccess("finds the text that it replaces", () => {
    for (const [name, file, from] of WEAKENINGS) {
      const source = Deno.readTextFileSync(`${ROOT}lib/solver/${file}.ts`);
      assert(source.includes(from), `${name}: no "${from}" in ${file}.ts`);
    }
  });
});
