// @ts-nocheck: tests carry no type annotations
import { assertEquals } from "@std/assert";
import { describe } from "@std/testing/bdd";
import { setTimeout as pause } from "node:timers/promises";
import { solve } from "../../lib/mod.ts";
import { formatRoute } from "../../lib/route/notation.ts";
import { formatInput, generate, SHAPES } from "../../lib/testdata/shapes.ts";
import { itWithAccess } from "../support/access.ts";
import { utf8 } from "../support/bytes.ts";
import {
  assertRefused,
  JEBOLA,
  jebola,
  start,
  success,
} from "../support/process.ts";

/** A road whose route is many times the size of a pipe's buffer. */
const LONG_ROAD = generate(SHAPES.uniform, 20_000);

function startPlan() {
  const child = start(Deno.execPath(), [...JEBOLA, "plan"]);
  const input = new Response([...formatInput(LONG_ROAD)].join(""));
  return input.body.pipeTo(child.stdin).then(() => child);
}

describe("standard input", () => {
  itWithAccess("is read whole when it comes in pieces", async () => {
    async function* pieces() {
      for (const piece of ["6\n4", "0 2", "00 1 300 2 1", "0"]) {
        yield utf8(piece);
        await pause(80);
      }
    }
    const result = await jebola([], ReadableStream.from(pieces()));
    assertEquals(result, success("1950\n"));
  });

  itWithAccess("is refused if it never ends", async () => {
    function* endless() {
      yield utf8("1\n");
      for (const chunk = utf8("123456789 ".repeat(1e4));;) yield chunk;
    }
    const result = await jebola([], ReadableStream.from(endless()));
    assertRefused(result, 1, "more than 128 MiB");
  });
});

describe("standard output", () => {
  itWithAccess("arrives whole through a slow pipe", async () => {
    const child = await startPlan();
    let route = "";
    for await (
      const text of child.stdout.pipeThrough(new TextDecoderStream())
    ) {
      route += text;
      await pause(10);
    }
    assertEquals(await new Response(child.stderr).text(), "");
    assertEquals((await child.status).code, 0);
    assertEquals(route, [...formatRoute(solve(LONG_ROAD).days)].join(""));
  });

  itWithAccess("ends quietly when the pipe is closed", async () => {
    const child = await startPlan();
    const reader = child.stdout.getReader();
    await reader.read();
    await reader.cancel();
    assertEquals(await new Response(child.stderr).text(), "");
    assertEquals((await child.status).code, 0);
  });
});
