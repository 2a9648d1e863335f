/** Calls `deno compile` on a script, with this Deno or with conda-forge's. */
import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { PERMISSION_FLAGS } from "../lib/cli/permissions.ts";
import { withCondaDeno } from "./conda.ts";

const NO_RUNTIME = `Deno must download its runtime once, and could not. Either:
- run deno task compile:conda, which takes an older runtime from conda-forge;
- connect to the network, and run this task again;
- set DENORT_BIN to the path of a denort of the same version as Deno; or
- use the bundle, which is ready: deno run --allow-read dist/jebola.js`;

/**
 * Writes the command in chunks, so that the executable parses only what it uses, and
 * returns the first. The decoder's build for Node needs more than an old Deno has.
 */
export function bundleInChunks(): string {
  const folder = "dist/chunks";
  rmSync(folder, { recursive: true, force: true });
  execFileSync(Deno.execPath(), [
    "bundle",
    ...["--quiet", "--minify", "--code-splitting"],
    ...["--platform", "browser", "--external", "node:*"],
    ...["--outdir", folder, "main.ts"],
  ]);
  return `${folder}/main.js`;
}

export function compile(
  deno: string,
  script: string,
  output: string,
  flags: string[],
  env: Record<string, string> = {},
): void {
  const fixed = ["--no-config", "--no-lock", "--no-check", ...PERMISSION_FLAGS];
  const { success, stderr } = new Deno.Command(deno, {
    args: [
      "compile",
      ...fixed,
      "--output",
      output,
      ...flags,
      script,
    ],
    env,
    stdout: "inherit",
  }).outputSync();
  const report = new TextDecoder().decode(stderr).trimEnd();
  if (report) console.error(report);
  if (success) return;
  const isDownload = /error.*https?:\S*denort/s.test(report);
  throw new Error(isDownload ? NO_RUNTIME : "compile failed");
}

export function compileWithConda(
  script: string,
  output: string,
  flags: string[],
): void {
  if (flags.some((flag) => flag.startsWith("--target"))) {
    throw new Error(
      "conda-forge's Deno builds only for this system; --target needs deno task compile",
    );
  }
  withCondaDeno((deno) => {
    rmSync(output, { force: true }); // this Deno will not replace what a newer one built
    compile(deno, script, output, flags, {
      DENORT_BIN: deno,
      DENO_NO_UPDATE_CHECK: "1",
    });
  });
  // That Deno leaves it writable by everyone.
  if (Deno.build.os !== "windows") Deno.chmodSync(output, 0o755);
}
