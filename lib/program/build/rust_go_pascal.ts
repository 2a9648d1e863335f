/** Builds Rust, Go and Pascal. */
import { JUDGE_MEGABYTES } from "../../limits.ts";
import { asArgument, nameOf } from "../files/paths.ts";
import { GO_MEMORY_LIMIT } from "../process/memory.ts";
import type { Command } from "../types.ts";
import {
  type BuildJob,
  compile,
  copySource,
  executableIn,
  inOrder,
  offeredByJudges,
  type Standard,
  writeBuildFile,
} from "./compile.ts";

/**
 * Go grows a stack by copying it, so one past half of the judge's memory cannot fit.
 * With this limit, endless recursion is reported as a stack overflow before that.
 */
const GO_STACK_LIMIT = `package main
import jebolaDebug "runtime/debug"
var _ = jebolaDebug.SetMaxStack(${JUDGE_MEGABYTES / 2} << 20)`;

export async function buildRust(job: BuildJob): Promise<Command> {
  const program = executableIn(job, "program");
  const flags = ["-O", "--crate-name=program", "--cfg=ONLINE_JUDGE"];
  const source = asArgument(nameOf(job.source));
  await compile(job, {
    // rustc's default edition is its oldest, and judges offer 2021.
    argvFor: ([edition = "--edition=2021"]) => {
      return ["rustc", ...flags, edition, "-o", program, source];
    },
    fallback: inOrder(
      [2024, 2018, 2015].map((year) => offeredByJudges(`--edition=${year}`)),
    ),
  });
  return { argv: [program], files: [program] };
}

/** Builds a copy, since Go treats names such as `a_test.go` specially. */
export async function buildGo(job: BuildJob): Promise<Command> {
  const program = executableIn(job, "program");
  copySource(job, "main.go");
  writeBuildFile(job, "limit.go", GO_STACK_LIMIT);
  const sources = ["limit.go", "main.go"];
  const argv = ["go", "build", "-buildmode=exe", "-o", program, ...sources];
  await compile(job, { argvFor: () => argv, cwd: job.folder });
  return {
    argv: [program],
    files: [program],
    env: { GOMEMLIMIT: GO_MEMORY_LIMIT },
  };
}

export async function buildPascal(job: BuildJob): Promise<Command> {
  const program = executableIn(job, "program");
  const flags = ["-O2", "-dONLINE_JUDGE", `-FE${job.folder}`, `-o${program}`];
  const source = asArgument(nameOf(job.source));
  await compile(job, {
    argvFor: (mode) => ["fpc", ...flags, ...mode, source],
    fallback: inOrder(["objfpc", "delphi"].map(pascalMode)),
  });
  return { argv: [program], files: [program] };
}

/** Judges offer no choice of mode, so the source must name its own. */
function pascalMode(mode: string): Standard {
  return {
    flags: [`-M${mode}`],
    advice: `for the judge, put {$mode ${mode}} at its top`,
  };
}
