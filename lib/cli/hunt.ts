/** `jebola hunt [FLAGS] PROGRAM [ARGUMENT...]`, step by step. */
import { rerun, type SetUpFault, setUpFault } from "../hunt/confirm.ts";
import { explainFind, explainNoFind, explainSetUp } from "../hunt/explain.ts";
import { inputOf, Judge, now } from "../hunt/judge.ts";
import { type Lead, search, type Tally } from "../hunt/search.ts";
import { preferShort, shrink } from "../hunt/shrink.ts";
import { BAD_USAGE, type Command, Failure, SUCCESS } from "./command.ts";
import { fileInfo } from "./hunt/files.ts";
import { prepare } from "./hunt/languages.ts";
import { type Options, optionsOf } from "./hunt/options.ts";
import { programIn } from "./hunt/program.ts";
import { withWorkspace, type Workspace } from "./hunt/workspace.ts";
import { print, showStatus, tell } from "./output.ts";
import { expectHuntingPermissions } from "./permissions.ts";

const FOUND = 1;
const INTERRUPTED = 130;

/** However early the find, shrinking may go on until the hunt is this old. */
const SHRINK_UNTIL_SECONDS = 25;

export const command: Command = {
  flags: ["seconds", "timeout", "multi", "in", "out"],
  maxFiles: Infinity,
  async run(args): Promise<number> {
    const options = optionsOf(args);
    expectHuntingPermissions();
    try {
      return await withWorkspace((workspace) => hunt(options, workspace));
    } catch (error) {
      showStatus("");
      if (error instanceof Failure) throw error;
      throw new Failure(BAD_USAGE, `cannot hunt: ${(error as Error).message}`);
    }
  },
};

async function hunt(options: Options, workspace: Workspace): Promise<number> {
  const commandLine = await prepare(options.commandLine, workspace);
  if (!commandLine) return INTERRUPTED;
  const program = programIn(workspace, commandLine, options.files);
  const judge = new Judge(program, options, showStatus);

  const found = await search(judge, options.seconds);
  if (!("find" in found)) return reportNoFind(judge, found);

  const deadline = shrinkingDeadline(options);
  const { find, origin } = await preferShort(judge, found, deadline);
  const smallest = await shrink(judge, find, deadline);
  const isMinimal = judge.mayGoOn(deadline);
  const confirmed = await rerun(judge, smallest);
  reportFind({ find: confirmed, origin }, isMinimal, options);

  reportSetUp(await setUpFault(judge), commandLine[0], options);
  return FOUND;
}

function shrinkingDeadline({ seconds, timeout = 0 }: Options): number {
  return Math.max(SHRINK_UNTIL_SECONDS, now() + seconds + 2 * timeout);
}

function reportFind(lead: Lead, isMinimal: boolean, options: Options): void {
  showStatus("");
  print([inputOf(lead.find.roads, options.multi)]);
  tell(explainFind(lead, isMinimal, options.files));
}

function reportSetUp(
  fault: SetUpFault | undefined,
  program: string,
  { files }: Options,
): void {
  showStatus("");
  if (!fault) return;
  const isPassedOver = !program.includes("/") && fileInfo(program);
  tell(["", ...explainSetUp(fault, files, isPassedOver ? program : undefined)]);
}

function reportNoFind(judge: Judge, tally: Tally): number {
  showStatus("");
  if (judge.wasInterrupted) return INTERRUPTED;
  tell(explainNoFind(tally, judge.strayTimeouts));
  return SUCCESS;
}
