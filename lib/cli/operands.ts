/** Checks the operands of a command that takes files. */
import { quote } from "../text/wording.ts";
import { isRefusedByDeno } from "./file_errors.ts";
import { BAD_INPUT, BAD_USAGE, Failure, UsageError } from "./subcommand.ts";

/** Returns their paths. Refuses numbers in place of files, too many, and standard input twice. */
export function expectFiles(
  name: string,
  operands: readonly string[],
  maxFiles: number,
): string[] {
  const line = operands.join(" ");
  if (
    maxFiles > 0 && /^\d+[ ,][\d ,]+$/.test(line) && operands.every(isNoFile)
  ) {
    const cause = "no such file; arguments are taken as files";
    const command = name === "solve" ? "jebola" : `jebola ${name}`;
    throw new Failure(
      operands.length > maxFiles ? BAD_USAGE : BAD_INPUT,
      `${
        operands[0]
      }: ${cause}, so to give numbers, write: echo ${line} | ${command}`,
    );
  }
  if (operands.length > maxFiles) {
    throw new UsageError(
      `${name} does not take the extra argument ${quote(operands[maxFiles])}`,
    );
  }
  // Deno opens /dev/stdin only with every permission, but - needs none.
  const paths = operands.map((path) => path === "/dev/stdin" ? "-" : path);
  if (paths.indexOf("-") !== paths.lastIndexOf("-")) {
    throw new UsageError("standard input (-) can be read only once");
  }
  return paths;
}

export function isNoFile(path: string): boolean {
  try {
    Deno.lstatSync(path);
    return false;
  } catch (error) {
    return error instanceof Deno.errors.NotFound ||
      isRefusedByDeno(error as Error);
  }
}
