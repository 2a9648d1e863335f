// @ts-nocheck: tests carry no type annotations
// What every delivered copy of the command must do.
import { assertEquals, assertMatch } from "@std/assert";
import { utf16 } from "./bytes.ts";
import { assertFails, shell } from "./hunt.ts";
import { deno, succeeds, success } from "./process.ts";
import { EXAMPLE, ROOT } from "./samples.ts";

export const task = (args, env) => deno(["task", ...args], { cwd: ROOT, env });

/** Tries standard input, UTF-16, a file, a flag and every command. */
export async function assertWorks(jebola) {
  assertEquals(await jebola([], EXAMPLE.input), success("1950\n"));
  assertEquals(
    await jebola([], utf16(`\ufeff${EXAMPLE.input}`, "le")),
    success("1950\n"),
  );
  assertEquals(
    await jebola(["plan", "--format", "text", EXAMPLE.path]),
    success(`${EXAMPLE.route}\n`),
  );
  await succeeds(jebola(["check", EXAMPLE.path, "-"], EXAMPLE.route));
  const road = await succeeds(
    jebola(["gen", "--shape", "peak", "--towns", "9"]),
  );
  assertMatch(await succeeds(jebola(["validate"], road)), /^valid: N = 9 /);
  assertMatch(await succeeds(jebola(["--help"])), /Usage:/);
  const mine = shell("read n < a.in; echo $((n - 1)) > a.out");
  const found = jebola(["hunt", "--in", "a.in", "--out", "a.out", ...mine]);
  assertFails(await found, "2\n1 1\n", "printed 1, below the optimum");
}
