/** Why a file cannot be read, in the same words on every version of Deno. */

/** By the system's code, or where an error has none, by its name. */
const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "no such file",
  ENOTDIR: "no such file",
  EISDIR: "is a folder, not a file",
  IsADirectory: "is a folder, not a file",
  EACCES: "permission denied",
  EPERM: "permission denied",
};

export function causeOf(
  error: Error & { code?: string },
  path: string,
): string {
  if (path === "") return CAUSES.ENOENT;
  const known = CAUSES[error.code ?? error.name];
  if (known) return known;
  if (!isRefusedByDeno(error)) return `cannot be read: ${error.message}`;
  // Deno asks for "all access" only once it has the permission to read.
  if (error.message.includes("all access") || needsEveryPermission(path)) {
    return "Deno opens this path only with every permission; use < FILE instead";
  }
  return Deno.build.standalone
    ? "this executable was built without the permission to read; use < FILE"
    : "permission denied; give Deno the flag --allow-read";
}

/** Whether Deno itself withheld a permission. Deno 1 has no NotCapable. */
export function isRefusedByDeno(error: Error & { code?: string }): boolean {
  return error.name === "NotCapable" ||
    error.name === "PermissionDenied" && error.code === undefined;
}

/** A path under /dev, /proc or /sys, or on a Windows share. */
export function needsEveryPermission(path: string): boolean {
  return /^(\/(dev|proc|sys)\/|\\\\[^?])/.test(path);
}
