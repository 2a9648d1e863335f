/** `deno task hunt` is `jebola hunt`, in the folder where the task was typed. */
import { runCommand } from "../lib/cli/dispatch.ts";
import { command } from "../lib/cli/hunt.ts";

Deno.chdir(Deno.env.get("INIT_CWD") ?? ".");
Deno.exit(await runCommand("hunt", command, Deno.args));
