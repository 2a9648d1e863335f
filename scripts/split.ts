/**
 * Bundles the command into dist/chunks, for the executable. Its runtime parses each
 * file that it loads, so a plain solve should load little code, in few files.
 *
 * The bundler gives modules one chunk only if the same entry points import them, which
 * would spread a plain solve over fifteen. So in a copy of the source, each module that
 * is loaded on demand also imports all that main.ts does. That makes those one chunk.
 */
import { cpSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { removeIfPresent } from "../lib/program/files/file_system.ts";

const COPY = "dist/source";
const OUTPUT = "dist/chunks";

const STATIC_IMPORT = /^import (?!type )[^;]*"(\.[^"]+)";/gm;
const DYNAMIC_IMPORT = /\bimport\("(\.[^"]+)"\)/g;

function importsOf(path: string, pattern: RegExp): string[] {
  return [...Deno.readTextFileSync(path).matchAll(pattern)]
    .map(([, specifier]) => join(dirname(path), specifier));
}

function addImports(path: string, imported: readonly string[]): void {
  const lines = imported.map((it) => {
    const specifier = relative(dirname(path), it).replaceAll("\\", "/");
    return `import "./${specifier}";\n`;
  });
  Deno.writeTextFileSync(path, lines.join(""), { append: true });
}

[COPY, OUTPUT].forEach(removeIfPresent);
Deno.mkdirSync(COPY, { recursive: true });
cpSync("lib", `${COPY}/lib`, { recursive: true });
cpSync("main.ts", `${COPY}/main.ts`);

const atStart = importsOf(`${COPY}/main.ts`, STATIC_IMPORT);
const onDemand = [...Deno.readDirSync(`${COPY}/lib/cli`)]
  .flatMap(({ name }) => importsOf(`${COPY}/lib/cli/${name}`, DYNAMIC_IMPORT));
for (const path of new Set(onDemand)) addImports(path, atStart);

Deno.exitCode = new Deno.Command(Deno.execPath(), {
  args: [
    "bundle",
    "--quiet",
    "--minify",
    "--code-splitting",
    "--outdir",
    OUTPUT,
    `${COPY}/main.ts`,
  ],
  stdout: "inherit",
  stderr: "inherit",
}).outputSync().code;
removeIfPresent(COPY);
