/** The two kinds of mirror in which a program runs. */
import type { Command, FileNames } from "../types.ts";
import { type Copies, copiesIn, copiesInAndBelow } from "./copies.ts";
import {
  canMakeLinks,
  createMirror,
  type Mirror,
  programFoldersOf,
} from "./mirror.ts";

export class Mirrors {
  readonly #scratchFolder: string;
  /** Listing folders may be slow, so copied mirrors of the same folders share one list. */
  readonly #copiesByFolders: Map<string, Copies> = new Map();

  constructor(scratchFolder: string) {
    this.#scratchFolder = scratchFolder;
  }

  /** One with no link to anything outside, for trial runs. */
  copied(command: Command, files: FileNames, name: string): Mirror {
    const folders = programFoldersOf(command);
    const copies = this.#copiesByFolders.get(`${folders}`) ??
      copiesInAndBelow(folders, this.#scratchFolder);
    this.#copiesByFolders.set(`${folders}`, copies);
    return createMirror(
      command,
      { name, files, copies, notCopied: "left out" },
      this.#scratchFolder,
    );
  }

  /** One in which every relative path works, if links can be made. */
  linked(command: Command, files: FileNames): Mirror {
    if (!canMakeLinks(this.#scratchFolder)) {
      return this.copied(command, files, "mirror");
    }
    const copies = copiesIn(programFoldersOf(command));
    return createMirror(
      command,
      { name: "mirror", files, copies, notCopied: "linked" },
      this.#scratchFolder,
    );
  }
}
