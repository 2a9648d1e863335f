import { LANGUAGES } from "../program/languages/languages.ts";
import { MAX_SEED, SHAPES } from "../testdata/shapes.ts";

export const VERSION: string = "0.8.0";

const GENERAL = `\
jebola: the fewest deaths in "Virus Infection" (JSOI 2016), exactly

Usage:
  jebola [solve] [--multi] [FILE...]     print the fewest deaths
  jebola plan [FILE] [--format FORMAT]   print an optimal route
  jebola check INPUT ROUTE               judge a route
  jebola hunt [FLAGS] PROGRAM [ARG...]   find an input that a solution fails
  jebola validate [FILE...]              check inputs as a judge would
  jebola gen --towns N [--seed S]        print a test input
  jebola help [COMMAND]                  print help; hunt and gen have their own

An input is N, then the patients of N towns: up to 1000000 towns, of 1 to
1000000000 patients each. With no FILE, or with -, standard input is read.

Flags:
  --multi           read cases up to a lone 0, and print one answer a line
  --format FORMAT   text (the default), blocks, table, json or svg
  --subtask K       validate or hunt for subtask 1 to 4: N <= 10, 20, 60, 3000
  -h, --help        print this help
  -V, --version     print the version

Examples:
  echo 6 40 200 1 300 2 10 | jebola      prints 1950
  jebola a.in b.in                       prints a labelled line for each
  jebola plan a.in --format blocks       says what each turn back saves
  jebola plan a.in --format svg > a.svg
  jebola plan a.in | jebola check a.in -
  jebola hunt mine.cpp > bad.in          saves a small input that it fails
  jebola hunt --in virus.in --out virus.out ./mine
  jebola gen --shape peak --towns 1000000 | jebola

Exit status: 0 success; 1 bad input, a route that is not optimal, or a hunt
that found a counterexample; 2 bad usage.
`;

const GEN = `\
Usage: jebola gen --towns N [--shape NAME] [--seed S] [--max A]

Prints a test input. The same flags give the same bytes on every platform.

Flags:
  --towns N      1 to 1e6; judges allow 3000
  --shape NAME   one of the shapes below; by default, mixed
  --seed S       0 to ${MAX_SEED}, by default 1; it varies the shapes marked *
  --max A        the largest value: 1 to 1e9 (the default)

Shapes:
  mixed *        the seed picks the structure too: best for hunting a mistake
${
  Object.entries(SHAPES).map(([name, { stresses, random }]) =>
    `  ${(random ? `${name} *` : name).padEnd(15)}${stresses}`
  ).join("\n")
}

Examples:
  jebola gen --towns 20 --seed 7
  jebola gen --shape magnitudes --towns 8 --seed 5 --max 100
`;

const HUNT = `\
Usage: jebola hunt [FLAGS] PROGRAM [ARGUMENT...]

Runs your solution as a judge would, and prints a small input that it fails.
PROGRAM is a command, or a source file in one of these languages:
${LANGUAGES.map(({ name }) => name).join(", ")}.

Flags, before PROGRAM:
  --in NAME     the program reads a file of this name
  --out NAME    the program writes its answer to a file of this name
  --multi       the program reads cases up to a lone 0
  --subtask K   try only roads of subtask 1, 2, 3 or 4: N <= 10, 20, 60 or 3000
  --seconds S   how long to try random roads after the samples; by default, 10
  --timeout S   the limit of one run; by default 3, rising to 15 at 3000 towns

Examples:
  jebola hunt mine.cpp > bad.in
  jebola hunt --seconds 60 ./mine
  jebola hunt pypy3 mine.py
  jebola hunt --subtask 1 brute.cpp
  jebola hunt --multi --in ebola.in --out ebola.out mine.cpp

Exit status: 0 no counterexample, 1 a counterexample, 2 bad usage or a program
that does not compile or start, 130 interrupted before a counterexample.
`;

/** The help that goes with a command. */
export function help(command: string): string {
  if (command === "hunt") return HUNT;
  return command === "gen" ? GEN : GENERAL;
}
