/** Builds Go. It has no checked build, since it always checks an index. */
import { JUDGE_MEGABYTES } from "../../limits.ts";
import { GO_MEMORY_LIMIT } from "../process/memory.ts";
import type { Build } from "../types.ts";
import {
  type BuildJob,
  compile,
  copySource,
  executableIn,
  writeBuildFile,
} from "./compile.ts";

/**
 * Go grows a stack by copying it, so one past half of the judge's memory cannot fit.
 * With this limit, endless recursion is reported as a stack overflow before that.
 */
const GO_STACK_LIMIT = `package main
import jebolaDebug "runtime/debug"
var _ = jebolaDebug.SetMaxStack(${JUDGE_MEGABYTES / 2} << 20)`;

/** Builds a copy, since Go treats names such as `a_test.go` specially. */
export async function buildGo(job: BuildJob): Promise<Build> {
  const program = executableIn(job, "program");
  copySource(job, "main.go");
  writeBuildFile(job, "limit.go", GO_STACK_LIMIT);
  const sources = ["limit.go", "main.go"];
  const argv = ["go", "build", "-buildmode=exe", "-o", program, ...sources];
  await compile(job, { argvFor: () => argv, cwd: job.folder });
  const env = { GOMEMLIMIT: GO_MEMORY_LIMIT };
  return {
    command: { argv: [program], files: [program], env },
    stackMegabytes: JUDGE_MEGABYTES, // it grows within the judge's memory, as it does there
  };
}
