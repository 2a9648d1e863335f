import { MAX_SEED, SHAPES } from "../testdata/shapes.ts";

export const VERSION: string = "0.1.0";

const GENERAL = `\
jebola: the fewest deaths in "Virus Infection" (JSOI 2016), exactly

Usage:
  jebola [solve] [--multi] [FILE...]     print the fewest deaths
  jebola plan [FILE] [--format FORMAT]   print an optimal route
  jebola check INPUT ROUTE               judge a route
  jebola validate [FILE]                 check an input as a judge would
  jebola gen --shape NAME --towns N      print a test input (see help gen)
  jebola help [COMMAND]                  print help

An input is N, then the patients of N towns: up to 1000000 towns, of 1 to
1000000000 patients each. With no FILE, or with -, standard input is read.

Flags:
  --multi           read cases up to a lone 0, and print one answer a line
  --format FORMAT   text (the default), blocks, table, json or svg
  -h, --help        print this help
  -V, --version     print the version

Examples:
  echo 6 40 200 1 300 2 10 | jebola      prints 1950
  jebola a.in b.in                       prints a labelled line for each
  jebola plan a.in --format svg > a.svg
  jebola plan a.in | jebola check a.in -
  jebola gen --shape peak --towns 1000000 | jebola

Exit status: 0 success, 1 bad input or a route that is not optimal, 2 bad usage.
`;

const GEN = `\
Usage: jebola gen --shape NAME --towns N [--seed S] [--max A]

Prints a test input. The same flags give the same bytes on every platform.

Flags:
  --shape NAME   one of the shapes below
  --towns N      1 to 1000000; judges allow 3000
  --seed S       1 (the default) to ${MAX_SEED}; it varies the shapes marked *
  --max A        the largest value: 1 to 1000000000 (the default)

Shapes:
${
  Object.entries(SHAPES).map(([name, { stresses, random }]) =>
    `  ${(random ? `${name} *` : name).padEnd(15)}${stresses}`
  ).join("\n")
}

Example:
  jebola gen --shape magnitudes --towns 8 --seed 5 --max 100
`;

/** The help that goes with a command. */
export function help(command: string): string {
  return command === "gen" ? GEN : GENERAL;
}
