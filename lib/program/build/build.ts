/** From a source file to the command that runs it, as a judge would build it. */
import { JUDGE_MEGABYTES } from "../../limits.ts";
import type { Command } from "../command.ts";
import {
  compile,
  executableIn,
  PLAIN_ENV,
  runTool,
  type Site,
} from "./compile.ts";
import { copyFile, textOf, writeAfresh } from "../files/file_system.ts";
import { buildJava } from "./java.ts";
import { type LanguageName, languageOf } from "./languages.ts";
import { COLLECTOR_LIMITS, V8_HEAP } from "../process/memory.ts";
import { buildC, buildCpp } from "./c_and_cpp.ts";
import {
  asArgument,
  extensionOf,
  IS_WINDOWS,
  nameOf,
  stemOf,
} from "../files/paths.ts";
import { inScratch, type Workspace } from "../context.ts";

type Builder = (site: Site) => Command | Promise<Command>;

const BUILDERS: Readonly<Record<LanguageName, Builder>> = {
  "C++": buildCpp,
  "C": buildC,
  "Java": buildJava,
  "Python": buildPython,
  "JavaScript": buildJavaScript,
  "TypeScript": buildTypeScript,
  "Rust": buildRust,
  "Go": buildGo,
  "Pascal": buildPascal,
};

/** In KiB. The rest of the stack lets V8 report an overflow, and not crash. */
const V8_STACK = `--stack-size=${1024 * JUDGE_MEGABYTES * 7 / 8}`;

/** Windows gives a program no larger stack than it was built with. */
const V8_FLAGS: readonly string[] = IS_WINDOWS
  ? [V8_HEAP]
  : [V8_HEAP, V8_STACK];

/** A judge compiles TypeScript for Node, where a program has `require`. */
const GIVE_REQUIRE = `import { createRequire } from "node:module";
globalThis.require = createRequire(Deno.mainModule);`;

export async function build(
  source: string,
  workspace: Workspace,
): Promise<Command> {
  const folder = `${workspace.folder}/build`;
  inScratch(() => Deno.mkdirSync(folder));
  const site = { source, folder, workspace };
  const command = await BUILDERS[languageOf(source)!.name](site);
  return { ...command, env: { ...PLAIN_ENV, ...command.env } };
}

async function buildPython(site: Site): Promise<Command> {
  const python = IS_WINDOWS ? await pythonOnWindows(site) : "python3";
  return interpreted([python], site.source);
}

/** There `python3` is often the Store's stub, which only fails. */
async function pythonOnWindows(site: Site): Promise<string> {
  for (const name of ["python3", "python"]) {
    const run = await runTool(site, [name, "-c", "pass"]).catch(() => {});
    if (run?.ending.kind === "success") return name;
  }
  return "py";
}

function buildJavaScript(site: Site): Command {
  // Node tells a module by its extension, in small letters alone.
  const extension = extensionOf(site.source);
  const script = site.source.endsWith(extension)
    ? site.source
    : copyOf(site, stemOf(site.source) + extension);
  const command = interpreted(["node", ...V8_FLAGS], script);
  return { ...command, env: { FORCE_COLOR: "0" } }; // to Node, an empty one means yes
}

function buildTypeScript({ source, folder }: Site): Command {
  const ownRuntime = Deno.execPath(); // an executable has no Deno to lend
  const deno = stemOf(ownRuntime) === "deno" ? ownRuntime : "deno";
  const flags = ["-A", "--quiet", "--no-config", `--v8-flags=${V8_FLAGS}`];
  if (textOf(source).includes("require(")) {
    inScratch(() => writeAfresh(`${folder}/require.js`, GIVE_REQUIRE));
    flags.push("--preload", `${folder}/require.js`);
  }
  return interpreted([deno, "run", ...flags], source);
}

async function buildRust(site: Site): Promise<Command> {
  const program = executableIn(site, "program");
  const flags = ["-O", "--crate-name=program", "--cfg=ONLINE_JUDGE"];
  const source = asArgument(nameOf(site.source));
  await compile(site, {
    // rustc's own edition is its oldest, and judges offer 2021.
    commandLine: ([edition = "--edition=2021"]) => {
      return ["rustc", ...flags, edition, "-o", program, source];
    },
    otherStandards: ["--edition=2024", "--edition=2018", "--edition=2015"],
  });
  return { words: [program], files: [program] };
}

/** Go reads much into a file's name and folder, so it gets a copy. */
async function buildGo(site: Site): Promise<Command> {
  const program = executableIn(site, "program");
  copyOf(site, "main.go");
  const words = ["go", "build", "-buildmode=exe", "-o", program, "main.go"];
  await compile(site, { commandLine: () => words, cwd: site.folder });
  const { GOMEMLIMIT } = COLLECTOR_LIMITS;
  return { words: [program], files: [program], env: { GOMEMLIMIT } };
}

async function buildPascal(site: Site): Promise<Command> {
  const program = executableIn(site, "program");
  const flags = ["-O2", "-dONLINE_JUDGE", `-FE${site.folder}`, `-o${program}`];
  const source = asArgument(nameOf(site.source));
  await compile(site, {
    commandLine: (mode) => ["fpc", ...flags, ...mode, source],
    otherStandards: ["-Mobjfpc", "-Mdelphi"],
  });
  return { words: [program], files: [program] };
}

function interpreted(interpreter: readonly string[], script: string): Command {
  const word = asArgument(script);
  return { words: [...interpreter, word], files: [word] };
}

function copyOf({ source, folder }: Site, name: string): string {
  inScratch(() => copyFile(source, `${folder}/${name}`));
  return `${folder}/${name}`;
}
