/** From a source file to the command that runs it, as a judge would build it. */
import { JUDGE_MEGABYTES } from "../../limits.ts";
import type { Command } from "../command.ts";
import {
  type BuildJob,
  compile,
  executableIn,
  NO_COLOUR_OR_LOCALE,
  runTool,
} from "./compile.ts";
import { copyFile, replaceFile, textOf } from "../files/file_system.ts";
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
import { type Context, inScratch } from "../context.ts";

type Builder = (job: BuildJob) => Command | Promise<Command>;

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
  context: Context,
): Promise<Command> {
  const folder = `${context.folder}/build`;
  inScratch(() => Deno.mkdirSync(folder));
  const job = { source, folder, context };
  const command = await BUILDERS[languageOf(source)!.name](job);
  return { ...command, env: { ...NO_COLOUR_OR_LOCALE, ...command.env } };
}

async function buildPython(job: BuildJob): Promise<Command> {
  const python = IS_WINDOWS ? await pythonOnWindows(job) : "python3";
  return interpreted([python], job.source);
}

/** There `python3` is often the Store's stub, which only fails. */
async function pythonOnWindows(job: BuildJob): Promise<string> {
  for (const name of ["python3", "python"]) {
    const run = await runTool(job, [name, "-c", "pass"]).catch(() => {});
    if (run?.ending.kind === "success") return name;
  }
  return "py";
}

function buildJavaScript(job: BuildJob): Command {
  // Node tells a module by its extension, in small letters alone.
  const extension = extensionOf(job.source);
  const script = job.source.endsWith(extension)
    ? job.source
    : copyOf(job, stemOf(job.source) + extension);
  const command = interpreted(["node", ...V8_FLAGS], script);
  return { ...command, env: { FORCE_COLOR: "0" } }; // to Node, an empty one means yes
}

function buildTypeScript({ source, folder }: BuildJob): Command {
  const ownRuntime = Deno.execPath(); // an executable has no Deno to lend
  const deno = stemOf(ownRuntime) === "deno" ? ownRuntime : "deno";
  const flags = ["-A", "--quiet", "--no-config", `--v8-flags=${V8_FLAGS}`];
  if (textOf(source).includes("require(")) {
    inScratch(() => replaceFile(`${folder}/require.js`, GIVE_REQUIRE));
    flags.push("--preload", `${folder}/require.js`);
  }
  return interpreted([deno, "run", ...flags], source);
}

async function buildRust(job: BuildJob): Promise<Command> {
  const program = executableIn(job, "program");
  const flags = ["-O", "--crate-name=program", "--cfg=ONLINE_JUDGE"];
  const source = asArgument(nameOf(job.source));
  await compile(job, {
    // rustc's own edition is its oldest, and judges offer 2021.
    argvFor: ([edition = "--edition=2021"]) => {
      return ["rustc", ...flags, edition, "-o", program, source];
    },
    otherStandards: ["--edition=2024", "--edition=2018", "--edition=2015"],
  });
  return { argv: [program], files: [program] };
}

/** Go reads much into a file's name and folder, so it gets a copy. */
async function buildGo(job: BuildJob): Promise<Command> {
  const program = executableIn(job, "program");
  copyOf(job, "main.go");
  const argv = ["go", "build", "-buildmode=exe", "-o", program, "main.go"];
  await compile(job, { argvFor: () => argv, cwd: job.folder });
  const { GOMEMLIMIT } = COLLECTOR_LIMITS;
  return { argv: [program], files: [program], env: { GOMEMLIMIT } };
}

async function buildPascal(job: BuildJob): Promise<Command> {
  const program = executableIn(job, "program");
  const flags = ["-O2", "-dONLINE_JUDGE", `-FE${job.folder}`, `-o${program}`];
  const source = asArgument(nameOf(job.source));
  await compile(job, {
    argvFor: (mode) => ["fpc", ...flags, ...mode, source],
    otherStandards: ["-Mobjfpc", "-Mdelphi"],
  });
  return { argv: [program], files: [program] };
}

function interpreted(interpreter: readonly string[], script: string): Command {
  const word = asArgument(script);
  return { argv: [...interpreter, word], files: [word] };
}

function copyOf({ source, folder }: BuildJob, name: string): string {
  inScratch(() => copyFile(source, `${folder}/${name}`));
  return `${folder}/${name}`;
}
