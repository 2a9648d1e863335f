/** A copy of a source as it was at the start, since people go on editing during a hunt. */
import { ifPossible } from "../errors.ts";
import { copiesIn, copiesInAndBelow } from "./copies.ts";
import { textOf } from "./file_system.ts";
import { canMakeLinks, createMirror, pathInMirror } from "./mirror.ts";
import { folderOf, inRealFolder, stemOf } from "./paths.ts";

export interface Snapshot {
  /** The source's path, as the user wrote it. */
  readonly path: string;
  /** The path of the copy. It is in a mirror, so what it includes or imports is beside it. */
  readonly copy: string;
  readonly text: string;
  /** Whether the user's file has been seen with other text, or to be gone. */
  hasChanged(): boolean;
}

const MIRROR = "source";

/** The nearby files that the source names are copied too, and the rest are links. */
export function takeSnapshot(path: string, scratchFolder: string): Snapshot {
  const file = inRealFolder(path);
  const text = textOf(path);
  const hasLinks = canMakeLinks(scratchFolder);
  const { subfolders, files } = hasLinks
    ? copiesIn([folderOf(file)])
    : copiesInAndBelow([folderOf(file)], scratchFolder);
  const named = files.filter((other) => text.includes(stemOf(other)));
  createMirror({ argv: [], files: [file] }, {
    name: MIRROR,
    files: {},
    copies: { subfolders, files: [file, ...named] },
    notCopied: hasLinks ? "linked" : "left out",
  }, scratchFolder);

  let hasChanged = false;
  return {
    path,
    copy: pathInMirror(`${scratchFolder}/${MIRROR}`, file),
    text,
    hasChanged: () => hasChanged ||= ifPossible(() => textOf(path)) !== text,
  };
}
