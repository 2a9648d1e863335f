/** The first word picks the subcommand. With any other first word, that is `solve`. */
import { quote } from "../text/wording.ts";
import { expectFiles, isNoFile } from "./operands.ts";
import { print, warn } from "./output.ts";
import { keepOnlyReading } from "./permissions.ts";
import {
  type Arguments,
  Failure,
  type Subcommand,
  SUCCESS,
  UsageError,
} from "./subcommand.ts";

/** Each is loaded only when it is used, so that a plain solve starts fast. */
const OTHERS: ReadonlyMap<string, () => Promise<{ command: Subcommand }>> =
  new Map([
    ["plan", () => import("./plan.ts")],
    ["check", () => import("./check.ts")],
    ["validate", () => import("./validate.ts")],
    ["gen", () => import("./gen.ts")],
    ["hunt", () => import("./hunt.ts")],
  ]);

/** Returns the exit status. main.ts defines `solve`. */
export async function dispatch(
  args: readonly string[],
  solve: Subcommand,
): Promise<number> {
  const isHelp = args[0] === "help";
  const [first = "", ...rest] = isHelp ? args.slice(1) : args;
  const other = await OTHERS.get(first)?.();
  const isNamed = other !== undefined || first === "solve" || first === "help";
  // A clone has a folder named bench.
  const isUnknown = !isNamed && /^[a-z][a-z-]*$/i.test(first) &&
    (isHelp || first === "bench" || isNoFile(first));
  if (isUnknown) {
    return failWith(unknownCommand(first), "solve");
  }
  const words = isHelp ? ["--help"] : isNamed ? rest : args;
  return runCommand(other ? first : "solve", other?.command ?? solve, words);
}

/** `words` are the arguments after the command's name. */
export async function runCommand(
  name: string,
  command: Subcommand,
  words: readonly string[],
): Promise<number> {
  try {
    const args = await argumentsOf(words, command);
    const asksForText = "help" in args.flags || "version" in args.flags;
    if (command.operands !== "a program" || asksForText) keepOnlyReading(words);
    if (asksForText) {
      const { helpFor, VERSION } = await import("./help.ts");
      print(["help" in args.flags ? helpFor(command) : `jebola ${VERSION}\n`]);
      return SUCCESS;
    }
    if (command.operands === "a program") return await command.run(args);
    const operands = expectFiles(
      name,
      args.operands,
      command.operands.maxFiles,
    );
    return await command.run({ ...args, operands });
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return failWith(error, name);
  }
}

/** Loads the parser only if there is a flag. */
async function argumentsOf(
  words: readonly string[],
  command: Subcommand,
): Promise<Arguments> {
  if (!words.some((word) => /^-./.test(word))) {
    return { operands: words, flags: {} };
  }
  const { parse } = await import("./arguments.ts");
  return parse(words, command);
}

function unknownCommand(word: string): UsageError {
  const cause = word === "bench"
    ? "; for the benchmarks, run deno bench in a clone"
    : ", and no such file";
  return new UsageError(`unknown command ${quote(word)}${cause}`);
}

function failWith(failure: Failure, name: string): number {
  const help = name === "solve" ? "jebola --help" : `jebola ${name} --help`;
  warn(
    failure.message + (failure instanceof UsageError ? ` (see ${help})` : ""),
  );
  return failure.status;
}
