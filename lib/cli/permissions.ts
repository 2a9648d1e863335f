/** Only the hunt may do more than read. */
import { needsEveryPermission } from "./file_errors.ts";
import { BAD_USAGE, Failure } from "./subcommand.ts";

const FOR_HUNTING = ["read", "write", "run"] as const;

/** What the executable and the installed command are granted. */
export const PERMISSION_FLAGS: string[] = FOR_HUNTING.map(flagFor);

export function keepOnlyReading(args: readonly string[]): void {
  // Whoever gave --allow-all to open a file under /dev can do so in no other way.
  if (args.some(needsEveryPermission) && isGranted("ffi")) return;
  for (const name of ["write", "run", "env", "net", "ffi", "sys"] as const) {
    Deno.permissions.revokeSync({ name });
  }
}

export function expectHuntingPermissions(): void {
  const missing = FOR_HUNTING.filter((name) => !isGranted(name)).map(flagFor);
  if (missing.length === 0) return;
  const remedy = Deno.build.standalone
    ? "build this executable again with"
    : "give Deno";
  throw new Failure(
    BAD_USAGE,
    `the hunt lacks a permission: ${remedy} ${missing.join(" ")}`,
  );
}

function isGranted(name: "read" | "write" | "run" | "ffi"): boolean {
  return Deno.permissions.querySync({ name }).state === "granted";
}

function flagFor(name: string): string {
  return `--allow-${name}`;
}
