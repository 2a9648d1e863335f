/** `deno task hunt` is `jebola hunt`, in the folder where the task was typed. */
import { run } from "../lib/cli/dispatch.ts";

Deno.chdir(Deno.env.get("INIT_CWD") ?? ".");
Deno.exit(await run(["hunt", ...Deno.args], { isHunt: true }));
