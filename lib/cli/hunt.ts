/** `jebola hunt [FLAGS] PROGRAM [ARGUMENT...]`: its arguments and its printing. */
import { hunt, type Listener, type Settings } from "../hunt/hunt.ts";
import type { Commands } from "../hunt/report/commands.ts";
import { excerpt } from "../hunt/report/excerpt.ts";
import { explainFailed } from "../hunt/report/failed.ts";
import { explainPassed, explainTooSlow } from "../hunt/report/passed.ts";
import { prose } from "../hunt/report/screen.ts";
import { now } from "../program/clock.ts";
import {
  catchInterrupts,
  type Context,
  withContext,
} from "../program/context.ts";
import { CannotRun, Interrupted, isSystemError } from "../program/errors.ts";
import { prepare } from "../program/program.ts";
import { escapeControls, plural } from "../text/wording.ts";
import {
  asMeant,
  HUNT_FLAGS,
  huntCommand,
  otherPrograms,
  settingsOf,
} from "./hunt_options.ts";
import { print, printToStderr, showStatus } from "./output.ts";
import { expectHuntingPermissions } from "./permissions.ts";
import {
  type Arguments,
  BAD_USAGE,
  Failure,
  type Subcommand,
  SUCCESS,
} from "./subcommand.ts";

const FOUND = 1;
const INTERRUPTED = 130;

export const command: Subcommand = {
  flags: HUNT_FLAGS,
  maxOperands: Infinity,
  async run(args): Promise<number> {
    const settings = settingsOf(args);
    expectHuntingPermissions();
    const meant = asMeant(args);
    noteMisplacedFlags(args, meant);
    try {
      return await withContext(
        { interrupt: catchInterrupts(), note },
        (it) => huntIn(it, args, meant, settings),
      );
    } catch (error) {
      showStatus("");
      if (error instanceof Interrupted) return INTERRUPTED;
      throw asFailure(error as Error);
    }
  },
};

async function huntIn(
  context: Context,
  args: Arguments,
  meant: Arguments,
  settings: Settings,
): Promise<number> {
  const program = await prepare(
    args.operands,
    meant.operands.slice(1),
    context,
  );
  const commands = commandsFor(args, meant);
  const outcome = await hunt(program, settings, printer(), now);
  showStatus("");
  const hasFailed = "counterexample" in outcome;
  printToStderr(
    hasFailed
      ? explainFailed(outcome, settings, commands)
      : explainPassed(outcome, settings, commands),
  );
  noteOtherPrograms(args);
  if (hasFailed) return FOUND;
  return outcome.progress.wasInterrupted ? INTERRUPTED : SUCCESS;
}

/** Set-ups are tried with the arguments as they were meant, and subtasks as they were given. */
function commandsFor(args: Arguments, meant: Arguments): Commands {
  const changed = (base: Arguments, flags: Arguments["flags"]): string =>
    huntCommand({ ...base, flags: { ...base.flags, ...flags } });
  return {
    forSetUp: ({ multi, files: { input, output } }) =>
      changed(meant, { multi: multi ? "" : undefined, in: input, out: output }),
    forSubtask: (subtask) => changed(args, { subtask: `${subtask}` }),
  };
}

function printer(): Listener {
  let runs = 0;
  return {
    onRun: (status) => showStatus(`run ${++runs}: ${status}`),
    onTooSlow(results): void {
      showStatus("");
      printToStderr(explainTooSlow(results));
    },
    onCounterexample(input): void {
      showStatus("");
      print([input]);
    },
  };
}

function note(message: string, details?: string): void {
  if (details) printDetails(details);
  printToStderr(prose("jebola:", escapeControls(message)));
}

/** Prints the start and the end of a compiler's or an interpreter's messages. */
function printDetails(details: string): void {
  printToStderr(excerpt(details, 8, 6));
}

function noteMisplacedFlags(args: Arguments, meant: Arguments): void {
  const misplaced = Object.keys(meant.flags).filter((it) =>
    !(it in args.flags)
  );
  if (misplaced.length === 0) return;
  const flags = misplaced.map((name) => `--${name}`).join(" and ");
  note(
    `words after the program go to the program; to give the hunt ${flags}, write:`,
  );
  printToStderr([huntCommand(meant), ""]);
}

/** A shell turns `class/*` into many programs, and all but the first become its arguments. */
function noteOtherPrograms({ operands: argv }: Arguments): void {
  const others = otherPrograms(argv);
  if (others.length === 0) return;
  note(
    `only the first program, ${argv[0]}, was hunted. It got ` +
      `${plural(others.length, "other")} as arguments; hunt each by itself`,
  );
}

/** Prints any details first, so that the Failure's message is the last line. */
function asFailure(error: Error): Failure {
  if (error instanceof Failure) return error;
  if (error instanceof CannotRun) {
    const { details, advice, message } = error;
    if (details) printDetails(details);
    if (advice) printToStderr([escapeControls(advice)]);
    return new Failure(BAD_USAGE, message);
  }
  const { message, stack = message } = error;
  if (isSystemError(error)) {
    return new Failure(BAD_USAGE, `cannot hunt: ${message}`);
  }
  // Left uncaught, this would exit with 1, the status of a counterexample.
  printToStderr(stack.split("\n").map(escapeControls));
  return new Failure(BAD_USAGE, "the error above is a bug in jebola");
}
