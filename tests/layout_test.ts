// @ts-nocheck: tests carry no type annotations
import { assert } from "@std/assert";
import { describe } from "@std/testing/bdd";
import { readdirSync } from "node:fs";
import { itWithAccess } from "./support/access.ts";
import { ROOT } from "./support/samples.ts";

/** The parts of each folder that has subfolders. A part may use only those after it. */
const TOP_DOWN = {
  "": [
    "cli",
    "hunt",
    "program",
    "mod.ts",
    "report",
    "route",
    "testdata",
    "towns",
    "solver",
    "text",
    "limits.ts",
  ],
  "hunt": ["report", "set_up", "check", "days"],
  "program": ["languages", "process", "files"],
  "program/process": ["unix"],
  "towns": ["tolerant"],
};

const ANY_IMPORT = /"(\.\.?\/[^"]+\.ts)"/g;
const EAGER_IMPORT = /^import (?!type )[^;]*"(\.\.?\/[^"]+\.ts)"/gm;

/** The files that a file imports, as paths within lib. */
function importsOf(path, kind = ANY_IMPORT) {
  const source = Deno.readTextFileSync(`${ROOT}lib/${path}`);
  return [...source.matchAll(kind)]
    .map(([, used]) =>
      new URL(used, `file:///lib/${path}`).pathname.slice("/lib/".length)
    );
}

const sources = () =>
  readdirSync(`${ROOT}lib`, { recursive: true })
    .map((path) => path.replaceAll("\\", "/"))
    .filter((path) => path.endsWith(".ts"));

/** The place in TOP_DOWN of the part at this depth of a path, or -1. */
function rankOf(path, depth) {
  const parts = path.split("/");
  const siblings = TOP_DOWN[parts.slice(0, depth).join("/")] ?? [];
  return siblings.indexOf(parts[depth]);
}

describe("each folder of lib, at any depth,", () => {
  itWithAccess("has a place in the layout", () => {
    for (const path of sources()) {
      const depthOfFolder = Math.max(0, path.split("/").length - 2);
      assert(rankOf(path, depthOfFolder) >= 0, path);
    }
  });

  itWithAccess("uses only those below it", () => {
    for (const path of sources()) {
      for (const used of importsOf(path)) {
        const depth = path.split("/")
          .findIndex((part, at) => part !== used.split("/")[at]);
        // A file that lies beside the subfolders has no rank, and any of them may use it.
        const rank = rankOf(used, depth);
        assert(rank < 0 || rank > rankOf(path, depth), `${path} uses ${used}`);
      }
    }
  });
});

describe("each file of the runner and the hunt", () => {
  itWithAccess("is in no cycle of imports", () => {
    const paths = sources().filter((path) => /^(program|hunt)\//.test(path));
    for (const path of paths) {
      const reached = new Set(importsOf(path));
      for (const used of reached) {
        if (!paths.includes(used)) continue;
        for (const next of importsOf(used)) reached.add(next);
      }
      assert(!reached.has(path), `${path} imports itself, through others`);
    }
  });
});

describe("the reader", () => {
  itWithAccess("imports nothing from the solver", () => {
    for (const path of sources().filter((it) => it.startsWith("towns/"))) {
      assert(!importsOf(path).some((it) => it.startsWith("solver/")), path);
    }
  });
});

describe("a plain solve", () => {
  itWithAccess("loads no parser, no hunt and no tolerant reader", () => {
    const loaded = new Set(["../main.ts"]);
    for (const path of loaded) {
      for (const used of importsOf(path, EAGER_IMPORT)) loaded.add(used);
    }
    assert(loaded.has("towns/plain.ts"));
    for (const path of loaded) {
      assert(
        !/arguments|hunt|program|tolerant|decode|mod\.ts/.test(path),
        path,
      );
    }
  });
});
