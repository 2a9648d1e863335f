/** `jebola hunt [FLAGS] PROGRAM [ARGUMENT...]`: its arguments and its printing. */
import { hunt, type Listener, type Settings } from "../hunt/hunt.ts";
import { excerpt } from "../hunt/report/excerpt.ts";
import { explainFailed } from "../hunt/report/failed.ts";
import { explainPassed, explainTooSlow } from "../hunt/report/passed.ts";
import { prose } from "../hunt/report/screen.ts";
import {
  catchInterrupts,
  type Context,
  withContext,
} from "../program/context.ts";
import {
  CannotRun,
  Interrupted,
  isSystemError,
  MissingModule,
} from "../program/errors.ts";
import { now } from "../program/process/time.ts";
import { prepare } from "../program/program.ts";
import { escapeControls, plural } from "../text/wording.ts";
import { adviceOnModule, commandsFor } from "./hunt_commands.ts";
import {
  HUNT_FLAGS,
  HUNT_HELP,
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
  help: HUNT_HELP,
  flags: HUNT_FLAGS,
  operands: "a program",
  async run(args): Promise<number> {
    const settings = settingsOf(args);
    expectHuntingPermissions();
    noteMisplacedFlags(args);
    try {
      return await withContext(
        { interrupt: catchInterrupts(), note },
        (it) => huntIn(it, args, settings),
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
  settings: Settings,
): Promise<number> {
  const program = await prepare(args.operands, settings.files, context);
  const commands = commandsFor(args);
  const outcome = await hunt(program, settings, printer(), now)
    .catch(async (error) => {
      if (!(error instanceof MissingModule)) throw error;
      const advice = await adviceOnModule(program, args, settings, context);
      throw new CannotRun(error.message, error.details, advice.join("\n"));
    });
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

function noteMisplacedFlags({ operands, flags }: Arguments): void {
  const misplaced = Object.keys(HUNT_FLAGS).filter((name) => !(name in flags))
    .map((name) => `--${name}`)
    .filter((flag) => operands.some((word) => word.split("=")[0] === flag));
  if (misplaced.length === 0) return;
  note(
    `words after the program go to the program; for the hunt, put ${
      misplaced.join(" and ")
    } before it`,
  );
}

/** A shell turns `bin/*` into many programs, and all but the first become its arguments. */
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
    if (advice) printToStderr(advice.split("\n").map(escapeControls));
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
