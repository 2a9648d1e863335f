/** File names that a program may be opening for its input, to be tried in trial runs. */

const MAX_NAMES = 4;

/** A name with the usual extension of an input. This also finds one in a binary. */
const USUAL_NAME =
  /(?<![\p{L}\p{N}_.+-])([\p{L}\p{N}_.+-]{1,60}\.(?:in|inp|input|txt|dat))(?![\w.])/giu;

/** Any name in a call such as `freopen("in"`, `ifstream file("in"` or `assign(input, 'in'`. */
const OPENED_NAME =
  /(?:open|ifstream|file|assign)[\w ]{0,30}\((?:\w+, *)?["']([^"'/\\%\p{C}]{1,60})["']/giu;

/** Names from a program's texts, and from the files that it has written, the likeliest first. */
export function inputNames(
  texts: readonly string[],
  written: readonly string[],
): string[] {
  const names = new Set([
    // A name may be put together as the program runs: ebola.out suggests ebola.in.
    ...written.map((name) => name.replace(/out(?!.*out)/, "in")),
    ...texts.flatMap((text) =>
      [...text.matchAll(OPENED_NAME), ...text.matchAll(USUAL_NAME)]
        .map(([, name]) => name)
    ),
  ]);
  return [...names].filter((name) =>
    !written.includes(name) && !/^\.+$/.test(name)
  )
    .slice(0, MAX_NAMES);
}
