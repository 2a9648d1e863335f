/** The folder in which every run happens. It holds copies of files, and no link. */
import { dirname, join } from "../node.ts";
import { ifPossible } from "../errors.ts";
import {
  copyFile,
  entriesOf,
  fileInfo,
  remove,
  unlock,
} from "./file_system.ts";

/** What a run starts with. Each path is one that `inRunFolder` has returned. */
export interface Contents {
  readonly cwd: string;
  /** The original of each copy, by the path of that copy. */
  readonly copies: ReadonlyMap<string, string>;
  /** Folders that must be there, even if they get no copy. */
  readonly folders?: readonly string[];
}

/** Copies keep their whole paths below one root, so that `../mine` still works. */
export function inRunFolder(scratchFolder: string, absolute: string): string {
  return join(scratchFolder, "run", absolute.replace(/^(\w):/, "$1"));
}

export class RunFolder {
  readonly cwd: string;
  readonly #root: string;
  readonly #copies: Contents["copies"];
  readonly #folders: Set<string>;
  /** The `stampOf` each copy, from when it was made. */
  readonly #stamps: Map<string, string> = new Map();

  constructor(scratchFolder: string, { cwd, copies, folders = [] }: Contents) {
    this.cwd = cwd;
    this.#root = inRunFolder(scratchFolder, ".");
    this.#copies = copies;
    this.#folders = new Set([
      cwd,
      ...folders,
      ...[...copies.keys()].map(dirname),
    ]);
    for (const folder of this.#folders) {
      if (folder.length > this.#root.length) this.#folders.add(dirname(folder));
    }
  }

  /** Undoes what the last run wrote. A copy is made again only if it has changed. */
  async reset(): Promise<void> {
    const missing = new Map(this.#copies);
    for (const path of this.#changesIn(this.#root, missing)) await remove(path);
    for (const folder of this.#folders) {
      Deno.mkdirSync(folder, { recursive: true });
    }
    for (const [path, original] of missing) {
      if (!copyFile(original, path)) continue;
      this.#stamps.set(path, stampOf(Deno.lstatSync(path)));
    }
  }

  /** The names of the files in `cwd` that are new or changed since `reset`. */
  written(): string[] {
    return entriesOf(this.cwd).map(({ name }) => name).filter((name) => {
      const path = join(this.cwd, name);
      const info = fileInfo(path);
      return info && stampOf(info) !== this.#stamps.get(path);
    }).sort();
  }

  /** The paths to remove, at or below `path`. Each copy that may stay is taken out of `missing`. */
  #changesIn(path: string, missing: Map<string, string>): string[] {
    const info = ifPossible(() => Deno.lstatSync(path));
    if (info?.isDirectory && this.#folders.has(path)) {
      unlock(path);
      return entriesOf(path)
        .flatMap(({ name }) => this.#changesIn(join(path, name), missing));
    }
    if (!info?.isFile || stampOf(info) !== this.#stamps.get(path)) {
      return [path];
    }
    missing.delete(path);
    return [];
  }
}

/** It differs after a write or a chmod, since a copy has the time of its original. */
function stampOf({ size, mtime, mode }: Deno.FileInfo): string {
  return `${size} ${mtime?.getTime()} ${mode}`;
}
