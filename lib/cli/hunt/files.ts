/** The files around a run. */

/** Nothing, unless the path leads to a regular file. */
export function fileInfo(path: string): Deno.FileInfo | undefined {
  try {
    const info = Deno.statSync(path);
    return info.isFile ? info : undefined;
  } catch {
    return undefined;
  }
}

export function removeIfPresent(path: string): void {
  try {
    Deno.removeSync(path, { recursive: true });
  } catch (error) {
    if (!(error instanceof Deno.errors.NotFound)) throw error;
  }
}

/**
 * Builds under `root` a stand-in for the current folder, and returns its path. It
 * links to all that is here but `names`. The folders above it are built alike, so
 * that a relative path still works, even one through `..`.
 */
export function mirrorWithout(names: readonly string[], root: string): string {
  const [top, ...steps] = Deno.cwd().split(/[/\\]/);
  let original = `${top}/`;
  let mirror = root;
  for (const step of steps.filter((step) => step !== "")) {
    linkAllBut([step], original, mirror);
    original += `${step}/`;
    mirror += `/${step}`;
  }
  linkAllBut(names, original, mirror);
  return mirror;
}

function linkAllBut(
  names: readonly string[],
  original: string,
  mirror: string,
): void {
  Deno.mkdirSync(mirror);
  for (const name of namesIn(original)) {
    // A file system may ignore case.
    if (names.some((it) => it.toLowerCase() === name.toLowerCase())) continue;
    try {
      Deno.symlinkSync(original + name, `${mirror}/${name}`);
    } catch { /* Deno keeps us from /dev, /proc and /sys */ }
  }
}

function namesIn(folder: string): string[] {
  try {
    return Array.from(Deno.readDirSync(folder), ({ name }) => name);
  } catch {
    return []; // a folder may let us through, but not list it
  }
}
