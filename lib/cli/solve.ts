// Not lib/mod.ts, which would load the tolerant reader at every start.
import { minimumDeaths } from "../solver/minimum_deaths.ts";
import { eachCase } from "./cases.ts";
import type { Subcommand } from "./subcommand.ts";
import { eachFile } from "./each_file.ts";
import { print } from "./output.ts";
import { withProgress } from "./progress.ts";
import { isTyped } from "./terminal.ts";

/** `jebola [solve] [--multi] [FILE...]` */
export const command: Subcommand = {
  flags: ["multi"],
  maxFiles: Infinity,
  run: ({ files, flags }): Promise<number> =>
    eachFile(files, async (path, label) => {
      // Answers are written in batches, but typed input gets each at once.
      const typed = isTyped(path);
      const held: string[] = [];
      await eachCase(path, "multi" in flags, (patients) => {
        const deaths = withProgress((options) =>
          minimumDeaths(patients, options)
        );
        held.push(`${label}${deaths}\n`);
        if (typed) print(held.splice(0));
      });
      return held;
    }),
};
