/** From a source file to the command that runs it, as a judge would build it. */
import type { Context } from "../context.ts";
import { inScratch } from "../files/scratch.ts";
import type { Snapshot } from "../files/snapshot.ts";
import type { Build } from "../types.ts";
import { NO_COLOUR_OR_LOCALE } from "./compile.ts";
import { languageOf } from "./languages.ts";

export async function build(
  source: Snapshot,
  context: Context,
): Promise<Build> {
  const folder = `${context.scratchFolder}/build`;
  inScratch(() => Deno.mkdirSync(folder));
  const language = languageOf(source.path)!;
  const built = await language.build({ source, folder, context });
  const env = { ...NO_COLOUR_OR_LOCALE, ...built.command.env };
  return { ...built, command: { ...built.command, source: source.path, env } };
}
