/** The commands that a hunt advises, ready to paste into a shell. */
import { normalize } from "../program/node.ts";
import type { Settings } from "../hunt/hunt.ts";
import { inputText, SIMPLEST_ROAD } from "../hunt/inputs.ts";
import { explainFolder } from "../hunt/report/advice.ts";
import type { Commands } from "../hunt/report/commands.ts";
import { prose } from "../hunt/report/screen.ts";
import type { Context } from "../program/context.ts";
import { CannotRun, ignoring } from "../program/errors.ts";
import { prepare, type Program } from "../program/program.ts";
import { SYSTEM } from "../program/system.ts";
import { HUNT_FLAGS } from "./hunt_options.ts";
import { shellQuote } from "./shell_quote.ts";
import type { Arguments } from "./subcommand.ts";

const START_SECONDS = 3;

export function huntCommand({ operands: argv, flags }: Arguments): string {
  const words = [
    ...Object.keys(HUNT_FLAGS).flatMap((name) => flagWords(name, flags[name])),
    ...argv[0].startsWith("-") ? ["--"] : [],
    ...argv,
  ];
  return `jebola hunt ${words.map(shellQuote).join(" ")}`;
}

function flagWords(name: string, value?: string): string[] {
  if (value === undefined) return [];
  if (value === "") return [`--${name}`];
  return value.startsWith("-") ? [`--${name}=${value}`] : [`--${name}`, value];
}

export function commandsFor({ operands, flags }: Arguments): Commands {
  const withFlags = (changes: Arguments["flags"]): string =>
    huntCommand({ operands, flags: { ...flags, ...changes } });
  const withCd = inCurrentFolder(operands);
  return {
    forSetUp: ({ multi, files: { input, output } }) =>
      withFlags({ multi: multi ? "" : undefined, in: input, out: output }),
    forSubtask: (subtask) => withFlags({ subtask: `${subtask}` }),
    inUsersFolder: withCd && huntCommand({ operands: withCd, flags }),
  };
}

/** Puts a `cd` to the current folder before a command. Returns undefined if it has one. */
function inCurrentFolder(argv: readonly string[]): string[] | undefined {
  const folder = Deno.cwd();
  if (SYSTEM.shell === "cmd") {
    const [program, ...args] = argv;
    if (args.includes(folder)) return undefined;
    return ["cmd", "/c", "cd", "/d", folder, "&&", normalize(program), ...args];
  }
  const cd = `cd ${shellQuote(folder)} && `;
  if (argv.some((arg) => arg.startsWith(cd))) return undefined;
  return ["sh", "-c", `${cd}exec ${argv.map(shellQuote).join(" ")}`];
}

/** What to do about a program that could not find a module. It may be no lines. */
export async function adviceOnModule(
  { asCommand, leavesOutFiles }: Program,
  args: Arguments,
  settings: Settings,
  context: Context,
): Promise<string[]> {
  const { files } = settings;
  if (!asCommand) {
    return leavesOutFiles ? explainFolder(files, commandsFor(args)) : [];
  }
  const operands = [...asCommand, ...args.operands.slice(1)];
  const command = await prepare(operands, files, context);
  const input = inputText([SIMPLEST_ROAD], settings);
  const run = await command.runner(files)(input, START_SECONDS)
    .catch(ignoring(CannotRun));
  const alone = "A judge gets only the one file, so the script ran alone.";
  if (run) {
    return [
      ...prose(alone, "It does start with the scripts beside it:"),
      huntCommand({ ...args, operands }),
    ];
  }
  const { inUsersFolder } = commandsFor({ ...args, operands });
  if (!command.leavesOutFiles || files.input || files.output) {
    return prose(alone);
  }
  return [
    ...prose(
      alone,
      "If the module is in your folder, this runs it there, where it can change your files:",
    ),
    inUsersFolder!,
  ];
}
