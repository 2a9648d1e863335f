/**
 * `deno task hunt`: runs hunt.ts as a process group, and kills what is left of that
 * at the end. A group for each run of the program would make a run twice as slow.
 */
import { signalGroup } from "./program.ts";

const detached = Deno.build.os !== "windows";
const permissions = ["--allow-read", "--allow-run", "--allow-env=INIT_CWD"];
const args = [
  "run",
  ...permissions,
  import.meta.resolve("./hunt.ts"),
  ...Deno.args,
];
const hunt = new Deno.Command(Deno.execPath(), { args, detached }).spawn();
const signals = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;
for (const signal of signals.slice(0, detached ? undefined : 1)) {
  Deno.addSignalListener(signal, () => detached && hunt.kill("SIGINT"));
}
const { code } = await hunt.status;
signalGroup(hunt.pid, "SIGKILL");
Deno.exit(code);
