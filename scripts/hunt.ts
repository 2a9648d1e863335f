/** `deno task hunt` is `jebola hunt`, in the folder where the task was typed. */
import { dispatchHunt } from "../lib/cli/dispatch.ts";

Deno.chdir(Deno.env.get("INIT_CWD") ?? ".");
Deno.exit(await dispatchHunt(Deno.args));
