/** From arguments to an exit status. What a run does not need is not loaded. */
import { quote } from "../text/wording.ts";
import {
  type Arguments,
  BAD_INPUT,
  BAD_USAGE,
  Failure,
  type Subcommand,
  SUCCESS,
  usageError,
} from "./subcommand.ts";
import { isRefusedByDeno } from "./file_errors.ts";
import { print, warn } from "./output.ts";
import { keepOnlyReading } from "./permissions.ts";
import { command as solve } from "./solve.ts";

const COMMANDS = new Map<string, () => Promise<{ command: Subcommand }>>([
  ["solve", () => Promise.resolve({ command: solve })],
  ["plan", () => import("./plan.ts")],
  ["check", () => import("./check.ts")],
  ["validate", () => import("./validate.ts")],
  ["gen", () => import("./gen.ts")],
  ["hunt", () => import("./hunt.ts")],
]);

/** A command by name, and the arguments after it. */
interface Call extends Arguments {
  readonly name: string;
}

/** With `isHunt`, a first word `hunt` is the command, whatever files there are. */
export async function run(
  args: readonly string[],
  { isHunt = false }: { isHunt?: boolean } = {},
): Promise<number> {
  try {
    const hunt = await huntCall(args, isHunt);
    if (!hunt) keepOnlyReading(args);
    return await perform(hunt ?? await otherCall(args), args);
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    warn(error.message);
    return error.status;
  }
}

/** The hunt's flags end at its program. A file named hunt can still be solved. */
async function huntCall(
  args: readonly string[],
  isHunt: boolean,
): Promise<Call | undefined> {
  if (!args.includes("hunt")) return undefined;
  const { files: [name, ...files], flags } = await parsed(args, 1);
  if (name !== "hunt") return undefined;
  const { areInputs } = await import("./hunt_options.ts");
  if (!isHunt && areInputs(name, files)) return undefined;
  return { name, files, flags };
}

async function otherCall(args: readonly string[]): Promise<Call> {
  const { files: words, flags } = await parsed(args);
  const [first, second = "solve"] = words;
  if (first === "help" && isBareWord(first)) {
    if (second !== "help" && !COMMANDS.has(second)) {
      throw usageError(`unknown command ${quote(second)}`);
    }
    return { name: second, files: [], flags: { help: "" } };
  }
  const isNamed = first !== "hunt" && COMMANDS.has(first);
  const name = isNamed ? first : "solve";
  // Deno opens /dev/stdin only with every permission, but - needs none.
  const files = words.slice(isNamed ? 1 : 0)
    .map((path) => path === "/dev/stdin" ? "-" : path);
  if (!isNamed && isBareWord(first) && !asksForText(flags)) {
    throw usageError(`unknown command ${quote(first)}, and no such file`);
  }
  return { name, files, flags };
}

async function perform(call: Call, args: readonly string[]): Promise<number> {
  const { name, files, flags } = call;
  if (asksForText(flags)) {
    const { help, VERSION } = await import("./help.ts");
    print(["help" in flags ? help(name) : `jebola ${VERSION}\n`]);
    return SUCCESS;
  }
  const { command } = await COMMANDS.get(name)!();
  for (const flag of Object.keys(flags)) {
    if (command.flags.includes(flag)) continue;
    throw usageError(`${name} does not take --${flag}`);
  }
  if (name !== "hunt") expectFiles(call, command.maxFiles, args);
  return command.run({ files, flags });
}

async function parsed(
  args: readonly string[],
  wordsAmongFlags?: number,
): Promise<Arguments> {
  if (!args.some((word) => /^-./.test(word))) return { files: args, flags: {} };
  const { parse } = await import("./arguments.ts");
  return parse(args, wordsAmongFlags);
}

function asksForText(flags: Arguments["flags"]): boolean {
  return "help" in flags || "version" in flags;
}

/** Refuses numbers in place of files, too many files, and standard input twice. */
function expectFiles(
  { name, files }: Call,
  maxFiles: number,
  args: readonly string[],
): void {
  if ((name === "solve" || name === "plan") && areNumbers(files)) {
    const rest = ["jebola", ...args.filter((word) => !files.includes(word))];
    const cause = "no such file; arguments are taken as files";
    const echo = `echo ${files.join(" ")} | ${rest.join(" ")}`;
    throw new Failure(
      files.length > maxFiles ? BAD_USAGE : BAD_INPUT,
      `${files[0]}: ${cause}, so to give numbers, write: ${echo}`,
    );
  }
  if (files.length > maxFiles) {
    const extra = quote(files[maxFiles]);
    throw usageError(`${name} does not take the extra argument ${extra}`);
  }
  if (files.indexOf("-") !== files.lastIndexOf("-")) {
    throw usageError("standard input (-) can be read only once");
  }
}

/** Whether the word is letters alone, and is not the name of a file. */
function isBareWord(word: string = ""): boolean {
  return /^[a-z][a-z-]*$/i.test(word) && isMissing(word);
}

/** Whether the words look like an input, and none is the name of a file. */
function areNumbers(words: readonly string[]): boolean {
  return /^\d+[ ,][\d ,]+$/.test(words.join(" ")) && words.every(isMissing);
}

function isMissing(path: string): boolean {
  try {
    Deno.lstatSync(path);
    return false;
  } catch (error) {
    return error instanceof Deno.errors.NotFound ||
      isRefusedByDeno(error as Error);
  }
}
