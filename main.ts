import { run } from "./lib/cli/dispatch.ts";

const status = await run(Deno.args);
// Deno caches a script's compiled code only if its event loop gets a turn. An
// empty write gives it one, and costs less than a timer or a natural exit.
await Deno.stderr.write(new Uint8Array()).catch(() => {});
Deno.exit(status);
