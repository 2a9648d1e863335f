// @ts-nocheck: tests carry no type annotations
// A contestant's program, with parts to replace, and hunts of it.
import { hunt, huntAmong } from "./hunt.ts";
import { inFolder, run, succeeds } from "./process.ts";

export const SAMPLES_ONLY = ["--seconds", "0"];
export const SMALL_SAMPLES = ["--subtask", "1", ...SAMPLES_ONLY];

/** A program in both C and C++. It is right until a part is replaced. */
export function source({
  globals = "",
  size = 3002,
  start = "",
  cases = 'if (scanf("%d", &n) == 1)',
  declare = "long long deaths = 0, best = 0;",
  clear = "beyond[n] = 0;",
  read = 'scanf("%lld", a + k);',
  factor = 3,
  print = 'printf("%lld\\n", deaths);',
} = {}) {
  return `
    #include <fcntl.h>
    #include <stdio.h>
    #include <stdlib.h>
    #include <time.h>
    #include <unistd.h>
    long long a[${size}], beyond[3002], value[3002];
    ${globals}
    int main() {
      int n = 0;
      #ifndef _WIN32
      alarm(100); // an endless loop ends, even if its test is killed
      #endif
      ${start}
      ${cases} {
        ${declare}
        for (int k = 1; k <= n; k++) ${read}
        value[n] = 0;
        ${clear}
        for (int j = n - 1; j >= 1; j--) {
          beyond[j] = beyond[j + 1] + a[j + 1];
          deaths += 2 * beyond[j];
          value[j] = best;
          for (int i = j + 1; i <= n; i++) {
            long long saved = beyond[j] - beyond[i] - ${factor} * a[j] * (i - j);
            value[i] += 2 * beyond[i] - (saved > 0 ? saved : 0);
            if (value[i] < best) best = value[i];
          }
        }
        deaths += best;
        ${print}
      }
    }`;
}

/** A statement that works until the program has had this much CPU time. */
export const workUntil = (seconds) =>
  `while (clock() < ${seconds} * CLOCKS_PER_SEC) for (volatile int k = 0; k < 99999; k = k + 1) {}`;

/** A statement that does `what` only on its first call in a hunt. `../..` is the scratch folder. */
export const onceAt = (name, what) =>
  `if (open("../../${name}", O_CREAT | O_EXCL, 0600) >= 0) ${what}`;

export const huntCpp = (parts, flags = []) =>
  huntAmong({ "mine.cpp": source(parts) }, [
    ...SAMPLES_ONLY,
    ...flags,
    "mine.cpp",
  ]);

/** Lends `use` a folder where the program is compiled as ./mine, or on Windows as mine.exe. */
export const withBuilt = (parts, compilerFlags, use) =>
  inFolder({ "mine.cpp": source(parts) }, async (cwd) => {
    const compile = [...compilerFlags, "-o", "mine", "mine.cpp"];
    await succeeds(run("g++", compile, { cwd }));
    return use(cwd);
  });

/** Hunts a command in that folder. */
export const huntBuilt = (parts, compilerFlags, command) =>
  withBuilt(
    parts,
    compilerFlags,
    (cwd) => hunt([...SAMPLES_ONLY, ...command], { cwd }),
  );
