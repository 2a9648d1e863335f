/** Builds Java. javac says what the file must be named, and javap which class has `main`. */
import { JUDGE_MEGABYTES } from "../../limits.ts";
import { CannotRun } from "../errors.ts";
import { entriesOf } from "../files/file_system.ts";
import { stemOf } from "../files/paths.ts";
import { JAVA_MAX_HEAP } from "../process/memory.ts";
import type { Build, Environment, Run } from "../types.ts";
import {
  type BuildJob,
  notCompiled,
  runTool,
  writeBuildFile,
} from "./compile.ts";
import { firstError } from "./compiler_errors.ts";

const IN_ENGLISH: readonly string[] = [
  "-Duser.language=en",
  "-Duser.country=US",
];
const TOOL_FLAGS: readonly string[] = IN_ENGLISH.map((flag) => `-J${flag}`);

const RUN_FLAGS: readonly string[] = [
  `-Xss${JUDGE_MEGABYTES}m`,
  JAVA_MAX_HEAP,
  "-XX:+UseG1GC", // the default on a small machine limits an array to 2/3 of the heap
  ...IN_ENGLISH,
  "-XX:-UsePerfData",
  "-DONLINE_JUDGE=true",
];

/** A judge has none of the user's JVM flags, and those could conflict with ours. */
const NO_USER_FLAGS: Environment = {
  JAVA_TOOL_OPTIONS: undefined,
  JDK_JAVA_OPTIONS: undefined,
  _JAVA_OPTIONS: undefined,
};

const WANTED_NAME = /should be declared in a file named (\S+)\.java/;

/** A class as javap lists it: its name, and its members. */
const CLASS = /^(?:[\w-]+ )*(?:class|interface) ([^\s<]+).*\{\r?\n([^}]*)\}/gm;

/** The usual signature, and the shorter ones that Java 25 accepts. */
const MAINS: readonly RegExp[] = [
  /public static .*void main\(java\.lang\.String(\[\]|\.\.\.)\)/,
  / void main\(/,
];

export async function buildJava(job: BuildJob): Promise<Build> {
  let name = stemOf(job.source.path);
  let run = await compileAs(name, job);
  const wanted = WANTED_NAME.exec(run.stderr)?.[1];
  if (wanted) run = await compileAs(name = wanted, job);
  if (run.ending.kind !== "success") {
    throw notCompiled(job, "javac", firstError(run.stderr));
  }
  const main = await mainClass(name, job);
  const argv = ["java", ...RUN_FLAGS, "-cp", job.folder, main];
  return {
    command: { argv, files: [], env: NO_USER_FLAGS },
    stackMegabytes: JUDGE_MEGABYTES,
  };
}

/** Compiles a copy in plain UTF-8, since javac refuses a byte-order mark or GBK. */
function compileAs(name: string, job: BuildJob): Promise<Run> {
  writeBuildFile(job, `${name}.java`, job.source.text);
  const flags = [...TOOL_FLAGS, "-encoding", "UTF-8", "-d", "."];
  return runTool(job, ["javac", ...flags, `./${name}.java`], {
    cwd: job.folder,
    env: NO_USER_FLAGS,
  });
}

/** Of the classes with a `main`, the one that the file is named for, or Main, or any. */
async function mainClass(fileName: string, job: BuildJob): Promise<string> {
  const javap = ["javap", ...TOOL_FLAGS, ...classFilesIn(job.folder)];
  const { output } = await runTool(job, javap, { env: NO_USER_FLAGS });
  const classes = [...output.matchAll(CLASS)];
  for (const main of MAINS) {
    const names = classes.filter(([, , members]) => main.test(members))
      .map(([, name]) => name);
    const named = (simple: string): string | undefined =>
      names.find((name) => name.split(".").at(-1) === simple);
    if (names.length > 0) return named(fileName) ?? named("Main") ?? names[0];
  }
  throw new CannotRun(
    `cannot start ${job.source.path}: no class has a main method`,
  );
}

function classFilesIn(folder: string): string[] {
  return entriesOf(folder).flatMap(({ name, isDirectory }) => {
    if (isDirectory) return classFilesIn(`${folder}/${name}`);
    return name.endsWith(".class") ? [`${folder}/${name}`] : [];
  }).sort();
}
