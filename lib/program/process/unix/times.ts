/** Gets a command's CPU time from `times` in `sh`, on a Unix with no /proc. */
import { ifPossible } from "../../errors.ts";

/** The shell stays as the command's parent, so a signal shows only as an exit status. */
const SCRIPT = `"$@"; status=$?; times > "$0"; exit $status`;

/** `times` ends with the user and system time of the shell's children: `0m1.25s 0m0.01s`. */
const CHILDREN = /(\d+)m([\d.]+)s (\d+)m([\d.]+)s\s*$/;

/** The command that runs `argv`, and then writes its times to a file. */
export function underTimes(argv: readonly string[], path: string): string[] {
  return ["/bin/sh", "-c", SCRIPT, path, ...argv];
}

/** Returns undefined if the file has no times. */
export function cpuSecondsIn(path: string): number | undefined {
  const text = ifPossible(() => Deno.readTextFileSync(path)) ?? "";
  // The user's locale may have a decimal comma.
  const times = CHILDREN.exec(text.replaceAll(",", "."))?.slice(1).map(Number);
  if (!times) return undefined;
  const [userMinutes, userSeconds, systemMinutes, systemSeconds] = times;
  return 60 * (userMinutes + systemMinutes) + userSeconds + systemSeconds;
}
