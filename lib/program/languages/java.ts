/** Java. javac says what the file must be named, and javap which class has `main`. */
import { JUDGE_MEGABYTES } from "../../limits.ts";
import { CannotRun } from "../errors.ts";
import { entriesOf } from "../files/file_system.ts";
import { stemOf } from "../files/names.ts";
import type { Build, Command, Environment, Run } from "../types.ts";
import {
  buildItYourself,
  expectCompilerToWork,
  notCompiled,
  runTool,
  writeBuildFile,
} from "./compile.ts";
import { firstError } from "./compiler_errors.ts";
import { appended } from "./interpreted.ts";
import type { BuildJob, Language } from "./language.ts";

const MAX_HEAP = `-Xmx${JUDGE_MEGABYTES}m`;

export const JAVA: Language = {
  name: "Java",
  extensions: [".java"],
  otherExtensions: [".class", ".jar"],
  build,
  compileError: /^.*\berror: /m,
  stackOverflow: /java\.lang\.StackOverflowError/,
  fullHeap: /OutOfMemoryError(: Java heap space|: GC overhead| thrown from)/,
  threadError: /^Exception(: .*)? in thread /m,
  // The JVM refuses to start if the user's -Xms is above our -Xmx.
  collectorLimits: () => ({
    JAVA_TOOL_OPTIONS: appended(
      "JAVA_TOOL_OPTIONS",
      " ",
      `-Xms16m ${MAX_HEAP}`,
    ),
  }),
  runtime: {
    names: /^java$/,
    emptyProgram: ["-version"],
    missingModule: /^Error: Could not find or load /m,
    loadErrors: [
      /^Error: (Could not create|Main method|Unable to access|LinkageError)/m,
      /^Error occurred during initialization of /m,
      /^error: compilation failed/m, // java Main.java
    ],
    memoryFactor: 1.5, // a JVM needs memory beyond its heap
    explainMemory,
  },
};

const IN_ENGLISH: readonly string[] = [
  "-Duser.language=en",
  "-Duser.country=US",
];
const TOOL_FLAGS: readonly string[] = IN_ENGLISH.map((flag) => `-J${flag}`);

const RUN_FLAGS: readonly string[] = [
  `-Xss${JUDGE_MEGABYTES}m`,
  MAX_HEAP,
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

async function build(job: BuildJob): Promise<Build> {
  let name = stemOf(job.source.path);
  let run = await compileAs(name, job);
  const wanted = WANTED_NAME.exec(run.stderr)?.[1];
  if (wanted) run = await compileAs(name = wanted, job);
  if (run.ending.kind !== "success") {
    await expectCompilerToWork(job, ["javac", "-version"], NO_USER_FLAGS);
    const error = firstError(run.stderr, JAVA);
    throw notCompiled(job, "javac", error, buildItYourself("java CLASS"));
  }
  const main = await mainClass(name, job);
  const java = ["java", ...RUN_FLAGS];
  return {
    command: {
      argv: [...java, "-cp", job.folder, main],
      emptyArgv: [...java, "-version"],
      env: NO_USER_FLAGS,
    },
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

/** Returns undefined unless the command holds the heap to the judge's limit. */
function explainMemory({ argv, env }: Command): string | undefined {
  const flags = [...env?.JAVA_TOOL_OPTIONS?.split(" ") ?? [], ...argv];
  if (flags.findLast((it) => it.startsWith("-Xmx")) !== MAX_HEAP) {
    return undefined;
  }
  return `Java's heap is held to ${JUDGE_MEGABYTES} MB, so the rest is outside the heap. ` +
    "That usually means endless recursion.";
}
