/** Builds Java. The compiler says what its file must be called, and its classes what runs. */
import { JUDGE_MEGABYTES } from "../../limits.ts";
import type { Command } from "../command.ts";
import { notCompiled, runTool, type Site } from "./compile.ts";
import { entriesOf, textOf, writeAfresh } from "../files/file_system.ts";
import { JAVA_HEAP } from "../process/memory.ts";
import { stemOf } from "../files/paths.ts";
import { CannotRun, type Run } from "../types.ts";
import { inScratch } from "../context.ts";

const IN_ENGLISH: readonly string[] = [
  "-Duser.language=en",
  "-Duser.country=US",
];
const TOOL_FLAGS: readonly string[] = IN_ENGLISH.map((flag) => `-J${flag}`);

const RUN_FLAGS: readonly string[] = [
  `-Xss${JUDGE_MEGABYTES}m`,
  ...JAVA_HEAP,
  ...IN_ENGLISH,
  "-XX:-UsePerfData",
  "-DONLINE_JUDGE=true",
];

const WANTED_NAME = /should be declared in a file named (\S+)\.java/;

/** A class as javap lists it: its name, and its members. */
const CLASS = /^(?:[\w-]+ )*(?:class|interface) ([^\s<]+).*\{\r?\n([^}]*)\}/gm;

/** The second is enough from Java 25 on. */
const MAINS: readonly RegExp[] = [
  /public static .*void main\(java\.lang\.String(\[\]|\.\.\.)\)/,
  / void main\(/,
];

export async function buildJava(site: Site): Promise<Command> {
  let name = stemOf(site.source);
  let run = await compileAs(name, site);
  const wanted = WANTED_NAME.exec(run.errors)?.[1];
  if (wanted) run = await compileAs(name = wanted, site);
  if (run.ending.kind !== "success") {
    throw notCompiled(site, "javac", run.errors);
  }
  const main = await mainClass(name, site);
  return { words: ["java", ...RUN_FLAGS, "-cp", site.folder, main], files: [] };
}

/** The copy is clean UTF-8, as a paste is: javac refuses a byte-order mark, or GBK. */
function compileAs(name: string, site: Site): Promise<Run> {
  const code = textOf(site.source);
  inScratch(() => writeAfresh(`${site.folder}/${name}.java`, code));
  const flags = [...TOOL_FLAGS, "-encoding", "UTF-8", "-d", "."];
  return runTool(site, ["javac", ...flags, `./${name}.java`], site.folder);
}

/** Of the classes with a `main`, the one that the file is named for, or Main, or any. */
async function mainClass(fileName: string, site: Site): Promise<string> {
  const javap = ["javap", ...TOOL_FLAGS, ...classFilesIn(site.folder)];
  const classes = [...(await runTool(site, javap)).output.matchAll(CLASS)];
  for (const main of MAINS) {
    const names = classes.filter(([, , members]) => main.test(members))
      .map(([, name]) => name);
    const named = (simple: string): string | undefined =>
      names.find((name) => name.split(".").at(-1) === simple);
    if (names.length > 0) return named(fileName) ?? named("Main") ?? names[0];
  }
  throw new CannotRun(
    `cannot start ${site.source}: no class has a main method`,
  );
}

function classFilesIn(folder: string): string[] {
  return entriesOf(folder).flatMap(({ name, isDirectory }) => {
    if (isDirectory) return classFilesIn(`${folder}/${name}`);
    return name.endsWith(".class") ? [`${folder}/${name}`] : [];
  }).sort();
}
