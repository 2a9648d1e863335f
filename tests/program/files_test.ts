// @ts-nocheck: tests carry no type annotations
// A program's named files, and the user's files around it.
import { assert, assertEquals, assertRejects } from "@std/assert";
import { CannotRun } from "../../lib/program/errors.ts";
import { describeOnUnix, itWithAccess } from "../support/access.ts";
import { shell } from "../support/hunt.ts";
import { inFolderUnharmed } from "../support/process.ts";
import { INPUT, runOnce, withProgram } from "../support/program.ts";

const FILES = { input: "v.in", output: "v.out" };

/** Runs a program twice, since files are cleared away before each run. Returns the second. */
const runTwice = (argv, files = FILES) =>
  withProgram(argv, async (program) => {
    const runner = program.runner(files);
    await runner(INPUT, 60);
    return runner(INPUT, 60);
  });

describeOnUnix("an output file", () => {
  itWithAccess("never holds an earlier run's answer", async () => {
    const script = "[ -f ran ] || { touch ran; echo 0 > v.out; }";
    assertEquals((await runTwice(shell(script))).output, "");
  });

  itWithAccess("stops the program when it grows past 1 MiB", async () => {
    const script = "head -c 2000000 /dev/zero > v.out; sleep 100";
    const { ending } = await runOnce(shell(script), { files: FILES });
    assertEquals(ending.kind, "endless output");
  });
});

describeOnUnix(
  "the user's files are safe from a program that opens them",
  () => {
    const layOut =
      `mkdir src; for f in v.in v.out src/v.in src/v.out; do echo mine > $f; done
    echo 'cd "$(dirname "$(realpath "$0")")"; cat v.in > v.out' > src/a.sh
    ln -s src/a.sh link.sh`;
    const places = {
      "beside itself": "src/a.sh",
      "beside the target of its link": "link.sh",
    };
    for (const [place, script] of Object.entries(places)) {
      itWithAccess(place, () =>
        inFolderUnharmed(layOut, async (cwd) => {
          assertEquals(
            (await runTwice(["sh", `${cwd}/${script}`])).output,
            INPUT,
          );
        }));
    }
  },
);

describeOnUnix("the hunt writes through no link", () => {
  const links = {
    "hard, as the answer": ["ln", "v.out"],
    "symbolic, as the answer": ["ln -s", "v.out"],
    "hard, as the input": ["ln -f", "v.in"],
    "symbolic, as the input": ["ln -sf", "v.in"],
  };
  for (const [kind, [ln, name]] of Object.entries(links)) {
    itWithAccess(
      kind,
      () =>
        inFolderUnharmed("echo mine > own", async (cwd) => {
          // The glob keeps the file from being taken for the program's, and copied.
          const run = await runTwice(
            shell(`${ln} ${cwd}/ow? ${name} && cat ${name}`),
          );
          assertEquals(run.ending.kind, "success", run.stderr);
        }),
    );
  }

  itWithAccess(
    "in place of the current folder",
    () =>
      inFolderUnharmed("echo mine > v.in; echo mine > v.out", (cwd) => {
        const script =
          `here=$PWD; cd /; mv "$here" "$here.old"; ln -s ${cwd} "$here"`;
        return assertRejects(
          () => runTwice(shell(script)),
          CannotRun,
          "has put a link",
        );
      }),
  );
});

describeOnUnix("a trial run", () => {
  const layOut = `mkdir -p a/out/deep a/.git b; ln -s ../b a/link
    for f in v.out a/v.out a/out/deep/v.out b/v.out; do echo mine > $f; done
    head -c 2000000 /dev/zero > a/big
    echo 'cd "$(dirname "$0")"; eval "$(cat)"' > a/mine.sh`;

  /** The program runs its input as a script, in its own folder. */
  const trial = (script) =>
    inFolderUnharmed(layOut, (cwd) =>
      withProgram(
        ["sh", `${cwd}/a/mine.sh`],
        (program) => program.trialRunner({})(script, 60),
      ));

  itWithAccess(
    "changes no file of the user's by any relative path",
    async () => {
      const { files } = await trial(
        "for f in v.out big out/deep/v.out link/v.out ../v.out ../b/v.out; do echo lost | tee $f; done",
      );
      assertEquals(files.written, ["big", "v.out"]);
    },
  );

  itWithAccess(
    "has copies of the near subfolders, and nothing of the parent",
    async () => {
      const { output } = await trial("cat out/deep/v.out; ls -A . ..");
      assertEquals(output, "mine\n.:\nmine.sh\nout\nv.out\n\n..:\na\n");
    },
  );

  itWithAccess("has no link at all", async () => {
    const { output, ending } = await trial(
      'find "${PWD%%/trial/*}/trial" -type l',
    );
    assert(ending.kind === "success" && output === "", output);
  });
});
