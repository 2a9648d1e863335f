/**
 * Installs dist/jebola.js as the command. Deno's launcher only points at its
 * script, so the script is first copied beside it, out of the clone. Arguments
 * go to `deno install`.
 */
import { homedir } from "node:os";
import { basename, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { PERMISSION_FLAGS } from "../lib/cli/permissions.ts";

const { values } = parseArgs({
  args: Deno.args,
  options: { root: { type: "string" } },
  strict: false,
});
const root = resolve(
  String(values.root ?? "") || Deno.env.get("DENO_INSTALL_ROOT") ||
    join(homedir(), ".deno"),
);
const bin = basename(root) === "bin" ? root : join(root, "bin");
const script = join(bin, ".jebola.js");

try {
  Deno.mkdirSync(bin, { recursive: true });
  Deno.copyFileSync("dist/jebola.js", script);
  const flags = ["--global", "--force", "--no-config", ...PERMISSION_FLAGS];
  Deno.exitCode = new Deno.Command(Deno.execPath(), {
    args: ["install", ...flags, "--name", "jebola", ...Deno.args, script],
    stdout: "inherit",
    stderr: "inherit",
  }).outputSync().code;
} catch (error) {
  console.error(`Cannot install the command: ${(error as Error).message}`);
  Deno.exitCode = 1;
}
