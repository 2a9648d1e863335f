// @ts-nocheck: tests carry no type annotations
// When a checked build is not made, or cannot tell. These need g++, clang++, rustc and Linux.
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  huntCpp,
  SAMPLES_ONLY,
  SMALL_SAMPLES,
  source,
} from "../../support/c_program.ts";
import {
  assertLacks,
  assertPasses,
  assertPassesWithNote,
  assertSays,
  hunt,
  huntAmong,
  huntWithWrapper,
  placeOf,
} from "../../support/hunt.ts";
import { rust } from "../../support/other_programs.ts";
import { inFolder } from "../../support/process.ts";

/** `script` runs before each call of g++. */
const huntAfter = (script, parts, flags = SAMPLES_ONLY) =>
  huntWithWrapper("g++", script, "mine.cpp", source(parts), flags);

describe("a compiler that", () => {
  const without = (flag, parts) =>
    huntAfter(
      `case "$*" in ${flag}) echo "error: no such flag" >&2; exit 1; esac`,
      parts,
    );

  it("cannot fill variables still finds an overrun", async () => {
    const result = await without("*auto-var-init*", { size: 3000 });
    assertPassesWithNote(result, "checked build stops at mine.cpp:");
  });

  it("lacks one sanitizer says which check was not made, and why", async () => {
    assertPasses(
      await without("*sanitize=address*"),
      'cannot look for array overruns: the compiler says "no such flag"',
    );
  });

  it("lacks every check says that there was no checked build", async () => {
    const result = await without("*sanitize*|*auto-var-init*");
    assertPasses(result, "There was no checked build");
    assertLacks(result, "no error");
  });

  it("cannot link the checked build gives the linker's reason", async () => {
    const parts = {
      globals:
        "\n#ifdef __SANITIZE_ADDRESS__\nint lost(); int found = lost();\n#endif",
    };
    assertPasses(
      await huntCpp(parts),
      "There was no checked build",
      "undefined reference to `lost()'",
    );
  });

  it("runs out of space for the checked build says so", async () => {
    const script =
      'case "$*" in *checked*) echo "No space left on device" >&2; exit 1; esac';
    assertPasses(
      await huntAfter(script),
      "There was no checked build",
      "No space left",
    );
  });

  it("is Clang shows its warning of an int that cannot hold 1e18", async () => {
    const parts = { globals: "int INF = 1e18;", factor: 2 };
    assertSays(
      await huntAfter('exec clang++ "$@"', parts),
      `warning at ${
        placeOf("mine.cpp", source(parts), "INF")
      }implicit conversion`,
    );
  });

  it("is Clang with no symbolizer gives the error with no line", () => {
    const parts = { size: 3000, read: 'scanf("%lld", &a[k]);' };
    return inFolder({ "mine.cpp": source(parts) }, async (cwd) => {
      const env = { CXX: "clang++", ASAN_SYMBOLIZER_PATH: "" };
      const result = await hunt([...SAMPLES_ONLY, "mine.cpp"], { cwd, env });
      assertPassesWithNote(
        result,
        "No wrong answer",
        "not known: global-buffer-overflow",
      );
    });
  });
});

describe("a sanitizer that", () => {
  /** Adds code that runs as each program with AddressSanitizer starts. */
  const startingWith = (code) =>
    huntAfter(
      `case "$*" in *sanitize=address*)
        echo '__attribute__((constructor)) static void start() { ${code} }' > "$TMPDIR/$$.h"
        set -- -include unistd.h -include signal.h -include "$TMPDIR/$$.h" "$@"
      esac`,
      {},
      SMALL_SAMPLES,
    );

  it("hangs as it starts is left out", async () => {
    assertPasses(
      await startingWith("sleep(100);"),
      "cannot look for array overruns: an empty program hangs",
    );
  });

  it("crashes one time in four accuses no one", async () => {
    const crash =
      "if (getpid() % 4 == 0) signal(SIGSEGV, SIG_DFL), raise(SIGSEGV);";
    assertPasses(await startingWith(crash));
  });

  it("cannot start under LD_PRELOAD is quoted", () =>
    inFolder({ "mine.cpp": source() }, async (cwd) => {
      const env = { LD_PRELOAD: "libm.so.6" };
      const result = await hunt([...SMALL_SAMPLES, "mine.cpp"], { cwd, env });
      assertPasses(
        result,
        "cannot look for array overruns",
        "does not come first",
      );
      assertLacks(result, "compiler");
    }));
});

describe("a right program is not accused if it", () => {
  it("recurses through 230 MB", async () => {
    const globals = `__attribute__((noinline)) int deep(int calls, int *last) {
      int own[1] = {calls};
      return calls ? deep(calls - 1, own) + *last % 2 * own[0] % 1 + own[0] % 2 : 0;
    }`;
    const clear = "if (n == 10 && deep(7000000, &n) < 0) return 1;";
    assertPasses(
      await huntCpp({ globals, clear }, ["--subtask", "1"]),
      "ran out of stack",
    );
  });
});

describe("a wrong program has no uninitialised variable if it prints", () => {
  const prints = {
    "a random number": "(srand(getpid()), rand())",
    "the time": "(int) time(0)",
  };
  for (const [what, value] of Object.entries(prints)) {
    it(what, async () => {
      const result = await huntCpp({ print: `printf("%d", ${value});` });
      assertEquals(result.code, 1);
      assertLacks(result, "uninitialised");
    });
  }
});

describe("the checked build of Rust", () => {
  it("has a cap on memory", async () => {
    const start =
      'let big = vec![1u8; 2500 << 20]; println!("{}", big[n * text.len()]);';
    const result = await huntAmong({ "mine.rs": rust({ start }) }, [
      "--timeout",
      "60",
      "mine.rs",
    ]);
    assertSays(
      result,
      "Too much memory",
      "the checked build ran out of memory",
    );
  });
});

describe("both builds are of the source as it was, if it is", () => {
  const changes = {
    saved: "echo 'int main() {}' > ",
    renamed: "rm -f ",
  };
  for (const [change, command] of Object.entries(changes)) {
    it(change, async () => {
      // $0 is the wrapper, which lies beside the source.
      const result = await huntAfter(`${command}"\${0%/*}/mine.cpp"`, {
        size: 3000,
      });
      assertPassesWithNote(result, "checked build stops at mine.cpp:", "a + k");
    });
  }
});
