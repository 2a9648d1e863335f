/** Go has no checked build, since it always checks an index. */
import { JUDGE_MEGABYTES } from "../../limits.ts";
import type { Build, Environment } from "../types.ts";
import { compile, executableIn, writeBuildFile } from "./compile.ts";
import type { BuildJob, Language } from "./language.ts";

/** Go only tries to stay within its limit, so that is set below the judge's. */
const MEMORY_LIMIT: Environment = {
  GOMEMLIMIT: `${JUDGE_MEGABYTES * 7 / 8}MiB`,
};

export const GO: Language = {
  name: "Go",
  extensions: [".go"],
  build,
  stackOverflow: /^fatal error: stack overflow/m,
  fullHeap: /^fatal error: (runtime: )?out of memory/m,
  collectorLimits: () => MEMORY_LIMIT,
};

/**
 * Go grows a stack by copying it, so one past half of the judge's memory cannot fit.
 * With this limit, endless recursion is reported as a stack overflow before that.
 */
const GO_STACK_LIMIT = `package main
import jebolaDebug "runtime/debug"
var _ = jebolaDebug.SetMaxStack(${JUDGE_MEGABYTES / 2} << 20)`;

/** Builds a copy, since Go treats names such as `a_test.go` specially. */
async function build(job: BuildJob): Promise<Build> {
  const program = executableIn(job, "program");
  writeBuildFile(job, "main.go", job.source.text);
  writeBuildFile(job, "limit.go", GO_STACK_LIMIT);
  const sources = ["limit.go", "main.go"];
  const argv = ["go", "build", "-buildmode=exe", "-o", program, ...sources];
  await compile(job, {
    argvFor: () => argv,
    cwd: job.folder,
    versionFlag: "version",
  });
  return {
    command: { argv: [program], env: MEMORY_LIMIT },
    stackMegabytes: JUDGE_MEGABYTES, // it grows within the judge's memory, as it does there
  };
}
