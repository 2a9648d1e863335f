/** From a source file to the command that runs it. */
import { excerpt } from "../../hunt/excerpt.ts";
import { BAD_USAGE, Failure } from "../command.ts";
import { showStatus, tell } from "../output.ts";
import { fileInfo } from "./files.ts";
import { runOnce } from "./process.ts";
import type { Workspace } from "./workspace.ts";

/** The commands for a source, given a folder for what they make. */
type Recipe = (
  source: string,
  folder: string,
) => { compile?: string[]; run: string[] };

const RECIPES = new Map<string, Recipe>([
  [".cpp", native("g++")],
  [".cc", native("g++")],
  [".cxx", native("g++")],
  [".c", native("gcc")],
  [".py", (source) => ({ run: ["python3", source] })],
  [".js", (source) => ({ run: ["node", source] })],
  [".mjs", (source) => ({ run: ["node", source] })],
  [".cjs", (source) => ({ run: ["node", source] })],
  [".java", java],
]);

const COMPILE_SECONDS = 120;

function native(compiler: string): Recipe {
  return (source, folder) => {
    const program = `${folder}/program`;
    const flags = ["-O2", "-DONLINE_JUDGE"];
    return {
      compile: [compiler, ...flags, "-o", program, source, "-lm"],
      run: [program],
    };
  };
}

/** javac wants a file named for its public class, and a judge gives it one. */
function java(source: string, folder: string): ReturnType<Recipe> {
  const code = Deno.readTextFileSync(source);
  const beforeMain = code.split(/\bvoid\s+main\b/)[0];
  const name = /\bpublic\s+(?:final\s+)?class\s+([\w$]+)/.exec(code)?.[1] ??
    [...beforeMain.matchAll(/^(?:final\s+)?class\s+([\w$]+)/gm)].at(-1)?.[1] ??
    "Main";
  const inPackage = /^\s*package\s+([\w.]+)\s*;/m.exec(code)?.[1];
  const copy = `${folder}/${name}.java`;
  Deno.copyFileSync(source, copy);
  const flags = ["-Xss512m", "-XX:-UsePerfData", "-DONLINE_JUDGE=true"];
  return {
    compile: ["javac", "-encoding", "UTF-8", "-d", folder, copy],
    run: [
      "java",
      ...flags,
      "-cp",
      folder,
      inPackage ? `${inPackage}.${name}` : name,
    ],
  };
}

/** The command to hunt, once any source is compiled. Nothing, if interrupted. */
export async function prepare(
  [program, ...args]: readonly string[],
  workspace: Workspace,
): Promise<string[] | undefined> {
  const recipe = recipeFor(program);
  if (!recipe) return [program, ...args];
  const source = program.startsWith("-") ? `./${program}` : program;
  const { compile, run } = recipe(source, workspace.folder);
  if (compile) await compileOrFail(source, compile, workspace);
  return workspace.interrupt.aborted ? undefined : [...run, ...args];
}

async function compileOrFail(
  source: string,
  commandLine: string[],
  workspace: Workspace,
): Promise<void> {
  showStatus("compiling");
  const env = { TMPDIR: workspace.folder };
  const job = { commandLine, env, seconds: COMPILE_SECONDS };
  const run = await runOnce(job, workspace);
  showStatus("");
  if (!run || run.ending.kind === "success") return;
  tell(excerpt(run.output + run.errors, 40, 5));
  throw new Failure(BAD_USAGE, `${commandLine[0]} could not compile ${source}`);
}

/** Nothing, for a command, or for a script that names its own interpreter. */
function recipeFor(path: string): Recipe | undefined {
  const recipe = RECIPES.get(path.slice(path.lastIndexOf(".")));
  if (!recipe || !fileInfo(path)) return undefined;
  const runsItself = path.includes("/") && isExecutable(path) &&
    Deno.readTextFileSync(path).startsWith("#!");
  return runsItself ? undefined : recipe;
}

/** Whether a file named hunt, and any words after it, are inputs to be solved. */
export function areInputs(hunt: string, [next]: readonly string[]): boolean {
  if (!fileInfo(hunt)) return false;
  if (next === undefined || next === "-") return true;
  return fileInfo(next) !== undefined && !isExecutable(next) &&
    !recipeFor(next);
}

function isExecutable(path: string): boolean {
  return ((fileInfo(path)?.mode ?? 0) & 0o111) !== 0 || path.endsWith(".exe");
}
