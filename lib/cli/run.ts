/** From arguments to an exit status. What a run does not need is not loaded. */
import { quote } from "../text/wording.ts";
import {
  BAD_INPUT,
  BAD_USAGE,
  type Command,
  Failure,
  SUCCESS,
  usageError,
} from "./command.ts";
import { isRefusedByDeno } from "./file_errors.ts";
import { print, warn } from "./output.ts";
import { command as solve } from "./solve.ts";

const COMMANDS = new Map<string, () => Promise<{ command: Command }>>([
  ["solve", () => Promise.resolve({ command: solve })],
  ["plan", () => import("./plan.ts")],
  ["check", () => import("./check.ts")],
  ["validate", () => import("./validate.ts")],
  ["gen", () => import("./gen.ts")],
]);

export async function run(args: readonly string[]): Promise<number> {
  try {
    return await dispatch(args);
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    warn(error.message);
    return error.status;
  }
}

async function dispatch(args: readonly string[]): Promise<number> {
  let { files: words, flags } = args.some((word) => /^-./.test(word))
    ? (await import("./arguments.ts")).parse(args)
    : { files: args, flags: {} };
  if (words[0] === "help" && isBareWord("help")) {
    [words, flags] = [words.slice(1), { help: "" }];
    if (words.length > 0 && words[0] !== "help" && !COMMANDS.has(words[0])) {
      throw usageError(`unknown command ${quote(words[0])}`);
    }
  }
  const load = COMMANDS.get(words[0]);
  const name = load ? words[0] : "solve";
  // Deno opens /dev/stdin only with every permission, but - needs none.
  const files = words.slice(load ? 1 : 0)
    .map((path) => path === "/dev/stdin" ? "-" : path);

  if ("help" in flags || "version" in flags) {
    const { help, VERSION } = await import("./help.ts");
    print(["help" in flags ? help(name) : `jebola ${VERSION}\n`]);
    return SUCCESS;
  }
  if (!load && isBareWord(words[0])) {
    throw usageError(`unknown command ${quote(words[0])}, and no such file`);
  }
  const command = load ? (await load()).command : solve;
  for (const flag of Object.keys(flags)) {
    if (command.flags.includes(flag)) continue;
    throw usageError(`${name} does not take --${flag}`);
  }
  if (["solve", "plan"].includes(name) && areNumbers(files)) {
    const rest = ["jebola", ...args.filter((word) => !files.includes(word))];
    const cause = "no such file; arguments are taken as files";
    const echo = `echo ${files.join(" ")} | ${rest.join(" ")}`;
    throw new Failure(
      files.length > command.maxFiles ? BAD_USAGE : BAD_INPUT,
      `${files[0]}: ${cause}, so to give numbers, write: ${echo}`,
    );
  }
  if (files.length > command.maxFiles) {
    const extra = quote(files[command.maxFiles]);
    throw usageError(`${name} does not take the extra argument ${extra}`);
  }
  if (files.indexOf("-") !== files.lastIndexOf("-")) {
    throw usageError("standard input (-) can be read only once");
  }
  return command.run({ files, flags });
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
