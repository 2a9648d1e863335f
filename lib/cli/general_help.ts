import type { Subcommand } from "./subcommand.ts";

/** The help of `solve`, which also lists the other commands. */
export const GENERAL_HELP: Subcommand["help"] = {
  above: `\
jebola: the fewest deaths in "Virus Infection" (JSOI 2016), exactly

Usage:
  jebola [solve] [--multi] [FILE...]     print the fewest deaths
  jebola plan [FILE] [--format FORMAT]   print an optimal route
  jebola check INPUT ROUTE               judge a route
  jebola hunt [FLAGS] PROGRAM [ARG...]   find an input that a solution fails
  jebola validate [FILE...]              check inputs as a judge would
  jebola gen --towns N [--seed S]        print a test input
  jebola help [COMMAND]                  print the help of a command

An input is N, then the patients of N towns: up to 1000000 towns, of 1 to
1000000000 patients each. With no FILE, or with -, standard input is read.`,
  below: `\
Examples:
  echo 6 40 200 1 300 2 10 | jebola      prints 1950
  jebola a.in b.in                       prints a labelled line for each
  jebola plan a.in | jebola check a.in -
  jebola hunt mine.cpp > bad.in          saves a small input that it fails
  jebola gen --shape peak --towns 1000000 | jebola

Exit status: 0 success; 1 bad input, a route that is not optimal, or a hunt
that found a counterexample; 2 bad usage.`,
};
