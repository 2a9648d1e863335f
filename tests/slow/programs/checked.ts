// @ts-nocheck: tests carry no type annotations
// The checked build of each language, with its real compiler. These need g++, clang++,
// rustc, fpc and Linux.
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { huntCpp, SAMPLES_ONLY, source } from "../../support/c_program.ts";
import {
  assertLacks,
  assertPasses,
  assertPassesWithNote,
  assertSays,
  huntAmong,
  placeOf,
} from "../../support/hunt.ts";
import { pascal, rust } from "../../support/other_programs.ts";

const huntSource = (name, text) =>
  huntAmong({ [name]: text }, [...SAMPLES_ONLY, name]);

/** GCC warns that this memset would be huge if n were negative. */
const WITH_MEMSET = `#include <bits/stdc++.h>
using namespace std;
#define int long long
int a[3005], s[3005], f[3005];
signed main() {
  int n;
  cin >> n;
  for (int i = 1; i <= n; i++) cin >> a[i], s[i] = s[i - 1] + a[i];
  memset(f + 1, 63, 8 * n);
  for (int i = 1; i <= n; i++) {
    int r = s[n] - s[i], w = 0;
    f[i] = min(f[i], f[i - 1] + 2 * r);
    for (int j = i - 1; j >= 1; j--) {
      int t = s[i] - s[j];
      w += min(2 * t, t + 3 * a[j] * (i - j));
      f[i] = min(f[i], f[j - 1] + w + (4 * (i - j) + 2) * r);
    }
  }
  cout << f[n];
}`;

describe("a right program gets no note:", () => {
  const sources = {
    "mine.cpp": source(),
    "mine.c": source(),
    "memset.cpp": WITH_MEMSET,
    "mine.pas": pascal(),
    "mine.rs": rust(),
  };
  for (const [name, text] of Object.entries(sources)) {
    it(name, async () => {
      const result = await huntSource(name, text);
      assertPasses(result, "no error on", "100 of 100 points");
      assertLacks(result, "cannot look for", "uninitialised", "warning");
    });
  }
});

describe("a program with right answers is told of", () => {
  it("an array of 3000 that it indexes from 1", async () => {
    const parts = { size: 3000 };
    assertPassesWithNote(
      await huntCpp(parts),
      "(3000 towns), the checked build stops at",
      placeOf("mine.cpp", source(parts), "a + k"),
      "100 of 100 points",
    );
  });

  it("a local that happens to be 0, on the shortest road", async () => {
    // The far end of a large array is on a page of the stack that nothing has used.
    const clear = `long long f[99999];
      for (int k = 1; k <= n; k++) f[k] = f[k - 1] + a[k], deaths -= a[k];
      deaths += f[n];`;
    assertPassesWithNote(
      await huntCpp({ clear }),
      "an uninitialised variable",
      "(1 town)",
    );
  });

  const SHORT = { size: 3000, read: 'scanf("%lld", &a[k]);' };
  const overruns = {
    "in C with an inline function": ["mine.c", {
      globals:
        "inline long long larger(long long x, long long y) { return x > y ? x : y; }",
      clear: "beyond[n] = larger(0, -n);",
    }],
    "with a static const member that has no definition": ["mine.cpp", {
      globals:
        "\n#include <algorithm>\nstruct Big { static const long long INF = 1LL << 62; };",
      print: 'printf("%lld\\n", std::min(deaths, Big::INF));',
    }],
    "that sends stderr to a file": ["mine.cpp", {
      start: 'freopen("/dev/null", "w", stderr);',
    }],
  };
  for (const [habit, [name, parts]] of Object.entries(overruns)) {
    it(`an overrun ${habit}`, async () => {
      const text = source({ ...SHORT, ...parts });
      assertPassesWithNote(
        await huntSource(name, text),
        `stops at ${placeOf(name, text, "&a[k]")}`,
      );
    });
  }

  it("an overrun after #line, with no line", async () => {
    const result = await huntSource(
      "mine.cpp",
      `#line 1 "mine.cpp"\n${source(SHORT)}`,
    );
    assertPassesWithNote(
      result,
      "No wrong answer",
      "at a line that is not known",
    );
    assertLacks(result, "mine.cpp:");
  });

  it("an overrun of a local array, by its name", async () => {
    const result = await huntCpp({ ...SHORT, start: "long long a[3000];" });
    assertPassesWithNote(result, "stack-buffer-overflow, next to 'a'");
  });

  it("a compiler's warning", async () => {
    const parts = {
      start: 'long long unused = 0; sscanf("0", "%d", &unused);',
    };
    assertPassesWithNote(
      await huntCpp(parts),
      `warning at ${placeOf("mine.cpp", source(parts), "sscanf")}format`,
    );
  });

  it("a wrap in Rust", async () => {
    const result = await huntSource(
      "mine.rs",
      rust({ start: "let n = n - 2 + 2;" }),
    );
    assertPassesWithNote(
      result,
      "subtract with overflow",
      "does not change the score",
    );
  });

  it("spaces before its answer", async () => {
    assertPassesWithNote(
      await huntCpp({ print: 'printf("%8lld\\n", deaths);' }),
      'It printed "       0\\n"',
      "Luogu and Hydro reject it",
    );
  });
});

describe("after a failure, the checked build gives", () => {
  const sources = [
    ["too small an array", "mine.pas", pascal({ size: 2 }), "read(a[i])"],
    ["a longint sum", "mine.pas", pascal({ sum: "longint" }), "2 * beyond[j]"],
    ["an i32 sum", "mine.rs", rust({ sum: "i32" }), "deaths +="],
  ];
  for (const [mistake, name, text, code] of sources) {
    it(`the line of ${mistake} in ${name}`, async () => {
      const result = await huntSource(name, text);
      assertEquals(result.code, 1, result.stderr);
      assertSays(result, `checked build stops at ${placeOf(name, text, code)}`);
    });
  }

  it("the sanitizer's own name for a bad free", async () => {
    const text = source({
      start: "long long *a = malloc(8 * 3002);",
      print: "free(a + 1);",
    });
    assertSays(
      await huntSource("mine.c", text),
      `${placeOf("mine.c", text, "free(")}bad-free`,
    );
  });

  const uninitialised = {
    "mine.cpp": source({ declare: "long long deaths, best = 0;" }),
    "mine.pas": pascal({ start: "deaths := deaths + n;" }),
  };
  for (const [name, text] of Object.entries(uninitialised)) {
    it(`an uninitialised variable in ${name}, and no table`, async () => {
      const result = await huntSource(name, text);
      assertEquals(result.code, 1, result.stderr);
      assertSays(result, "an uninitialised variable");
      assertLacks(result, "days of deaths", "Days");
    });
  }
});
