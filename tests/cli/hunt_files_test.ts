// @ts-nocheck: tests carry no type annotations
// The hunt among the user's files: it finds them, and harms none.
import { assertEquals } from "@std/assert";
import {
  describeOnLinux,
  describeOnUnix,
  itWithAccess,
} from "../support/access.ts";
import {
  assertFails,
  HUNT,
  hunt,
  ONE_TOWN,
  shell,
  TWO_TOWNS,
} from "../support/hunt.ts";
import { assertRefused, inFolder, run, succeeds } from "../support/process.ts";

/** Each file's path and checksum. */
const listing = (cwd) =>
  succeeds(
    run("sh", ["-c", "find . -type f -exec cksum {} + | sort"], { cwd }),
  );

/** Hunts in a folder that a script has laid out, and expects it unchanged. */
const huntHarmlessly = (layOut, args) =>
  inFolder({}, async (cwd) => {
    await succeeds(run("sh", ["-ec", layOut], { cwd }));
    const before = await listing(cwd);
    const result = await hunt(args(cwd), { cwd });
    assertEquals(await listing(cwd), before);
    return result;
  });

describeOnUnix("--in and --out", () => {
  itWithAccess("leave the user's files alone, and keep relative paths", () => {
    const files = {
      "a.in": "my input",
      "a.out": "my output",
      "mine.sh": `read n < a.in; echo "$n towns, $(cat ../*/"$1")" > a.out`,
      [`${Deno.pid}.txt`]: "from above",
    };
    return inFolder(files, async (cwd) => {
      const flags = ["--in", "a.in", "--out", "a.out"];
      const command = ["sh", "./mine.sh", `${Deno.pid}.txt`];
      const result = await hunt([...flags, ...command], { cwd });
      assertFails(result, ONE_TOWN, "    1 towns, from above\n");
      for (const [name, text] of Object.entries(files)) {
        assertEquals(Deno.readTextFileSync(`${cwd}/${name}`), text);
      }
      assertEquals([...Deno.readDirSync(cwd)].length, 4);
    });
  });

  itWithAccess("never take an earlier run's answer", async () => {
    const script = "read n; [ $n = 1 ] && echo 0 > a.out; true";
    const result = await hunt(["--out", "a.out", ...shell(script)]);
    assertFails(result, TWO_TOWNS, 'To "a.out" the program wrote nothing');
  });

  itWithAccess("are never read as code", () =>
    inFolder({}, async (cwd) => {
      const name = "$(touch x) `touch y`; '\"*";
      const result = await hunt(["--in", name, "wc", "-c", name], { cwd });
      assertFails(result, ONE_TOWN, `4 ${name}`);
      assertEquals([...Deno.readDirSync(cwd)], []);
    }));

  itWithAccess("stop a program whose file grows past 1 MiB", async () => {
    const script = "head -c 2000000 /dev/zero > a.out; sleep 100";
    const result = await hunt([
      "--timeout",
      "1",
      "--out",
      "a.out",
      ...shell(script),
    ]);
    assertFails(result, ONE_TOWN, "Endless output");
  });
});

describeOnUnix(
  "the user's files are safe from a program that opens them",
  () => {
    const files = ["--in", "v.in", "--out", "v.out"];
    const layOut =
      `mkdir src; for f in v.in v.out src/v.in src/v.out; do echo mine > $f; done
    echo 'cd "$(dirname "$(realpath "$0")")"; read n < v.in; echo "$n town" > v.out' > src/a.sh
    cp src/a.sh a.sh; ln -s src/a.sh link.sh`;
    const places = {
      "beside itself": () => "a.sh",
      "beside itself in another folder": () => "src/a.sh",
      "beside itself, named in full": (cwd) => `${cwd}/src/a.sh`,
      "beside the target of its link": () => "link.sh",
    };
    for (const [place, script] of Object.entries(places)) {
      itWithAccess(place, async () => {
        const result = await huntHarmlessly(
          layOut,
          (cwd) => [...files, "sh", script(cwd)],
        );
        assertFails(result, ONE_TOWN, "    1 town\n");
      });
    }

    itWithAccess("only under a set-up that the hunt tries", async () => {
      const script =
        `[ -f new.in ] && echo lost > v.out && echo lost > big; echo 0`;
      const big = "echo mine > v.out; head -c 2000000 /dev/zero > big";
      assertFails(await huntHarmlessly(big, () => shell(script)), TWO_TOWNS);
    });

    itWithAccess(
      "in a subfolder or a parent, in such a trial",
      () =>
        inFolder({}, async (top) => {
          const layOut = `mkdir -p a/out b; ln -s ../b a/link
          for f in a/out/v.out v.out b/v.out; do echo mine > $f; done`;
          await succeeds(run("sh", ["-ec", layOut], { cwd: top }));
          const before = await listing(top);
          const script = `exec < v.in; read n; read a b rest
          echo lost > link/v.out; echo lost > ../b/v.out
          echo lost > out/v.out && echo lost > ../v.out && echo $a`;
          const result = await hunt(shell(script), { cwd: `${top}/a` });
          assertFails(result, ONE_TOWN, "\njebola hunt --in v.in sh");
          assertEquals(await listing(top), before);
        }),
    );
  },
);

describeOnUnix("the hunt writes through no link", () => {
  const layOut = "head -c 3000000 /dev/zero > big.txt";
  const links = {
    "hard, as the answer": (
      cwd,
    ) => ["--out", "v.out", "cp", "-l", `${cwd}/big.txt`, "v.out"],
    "hard, by a relative path":
      () => ["--out", "v.out", "cp", "-l", "big.txt", "v.out"],
    "symbolic, as the answer": (
      cwd,
    ) => ["--out", "v.out", "ln", "-s", `${cwd}/big.txt`, "v.out"],
    "hard, as the input": (
      cwd,
    ) => ["--in", "v.in", "ln", "-f", `${cwd}/big.txt`, "v.in"],
    "symbolic, as the input": (
      cwd,
    ) => ["--in", "v.in", "ln", "-sf", `${cwd}/big.txt`, "v.in"],
  };
  for (const [kind, args] of Object.entries(links)) {
    itWithAccess(kind, async () => {
      assertFails(await huntHarmlessly(layOut, args), ONE_TOWN);
    });
  }
});

describeOnUnix("a program is found", () => {
  const script = (path) =>
    `printf '#!/bin/sh\\necho ran | tee a.out\\n' > '${path}'; chmod +x '${path}'`;
  const cases = {
    "with the name of its output": [script("a.out"), [
      "--out",
      "a.out",
      "./a.out",
    ]],
    "with the name of its input, in capitals": [script("Input"), [
      "--in",
      "input",
      "./Input",
    ]],
    "in a folder with a backslash": [`mkdir 'a\\b'; ${script("a\\b/p")}`, [
      "--in",
      "i",
      "a\\b/p",
    ]],
  };
  for (const [name, [layOut, args]] of Object.entries(cases)) {
    itWithAccess(name, async () => {
      assertFails(
        await huntHarmlessly(layOut, () => args),
        ONE_TOWN,
        "    ran\n",
      );
    });
  }
});

describeOnLinux("a source under /dev/shm", () => {
  itWithAccess("is found, though Deno may not look there", async () => {
    const source = Deno.makeTempFileSync({ dir: "/dev/shm", suffix: ".js" });
    try {
      Deno.writeTextFileSync(source, "console.log(0)");
      assertFails(await hunt([source]), TWO_TOWNS, "printed 0");
    } finally {
      Deno.removeSync(source);
    }
  });
});

describeOnLinux("the machine's faults are named:", () => {
  for (const TMPDIR of ["/no/such/folder", "/sys"]) {
    itWithAccess(`a TMPDIR of ${TMPDIR}`, async () => {
      assertRefused(await hunt(["true"], { env: { TMPDIR } }), 2, "set TMPDIR");
    });
  }

  itWithAccess(
    "a grep that cannot search",
    () =>
      inFolder({ grep: "#!/bin/sh\nexit 2" }, async (cwd) => {
        Deno.chmodSync(`${cwd}/grep`, 0o755);
        const env = { PATH: `${cwd}:${Deno.env.get("PATH")}` };
        assertFails(
          await hunt(["true"], { env }),
          ONE_TOWN,
          "grep could not search",
        );
      }),
  );
});

describeOnLinux("the status line", () => {
  itWithAccess("fits a terminal of 20 columns", async () => {
    const words = [Deno.execPath(), ...HUNT, "echo", "0"].map((it) =>
      `'${it}'`
    );
    const command = `stty cols 20; ${words.join(" ")}`;
    const { stdout } = await run("script", ["-qc", command, "/dev/null"]);
    const widths = stdout.split("\x1b[K").map((it) =>
      /\r(run .*)$/.exec(it)?.[1].length ?? 0
    );
    assertEquals(Math.max(...widths), 19);
  });
});
