/** Builds Rust, Go and Pascal. */
import { asArgument, nameOf } from "../files/paths.ts";
import { COLLECTOR_LIMITS } from "../process/memory.ts";
import type { Command } from "../types.ts";
import { type BuildJob, compile, copySource, executableIn } from "./compile.ts";

export async function buildRust(job: BuildJob): Promise<Command> {
  const program = executableIn(job, "program");
  const flags = ["-O", "--crate-name=program", "--cfg=ONLINE_JUDGE"];
  const source = asArgument(nameOf(job.source));
  await compile(job, {
    // rustc's own edition is its oldest, and judges offer 2021.
    argvFor: ([edition = "--edition=2021"]) => {
      return ["rustc", ...flags, edition, "-o", program, source];
    },
    otherStandards: ["--edition=2024", "--edition=2018", "--edition=2015"],
  });
  return { argv: [program], files: [program] };
}

/** Builds a copy, since Go treats names such as `a_test.go` specially. */
export async function buildGo(job: BuildJob): Promise<Command> {
  const program = executableIn(job, "program");
  copySource(job, "main.go");
  const argv = ["go", "build", "-buildmode=exe", "-o", program, "main.go"];
  await compile(job, { argvFor: () => argv, cwd: job.folder });
  const { GOMEMLIMIT } = COLLECTOR_LIMITS;
  return { argv: [program], files: [program], env: { GOMEMLIMIT } };
}

export async function buildPascal(job: BuildJob): Promise<Command> {
  const program = executableIn(job, "program");
  const flags = ["-O2", "-dONLINE_JUDGE", `-FE${job.folder}`, `-o${program}`];
  const source = asArgument(nameOf(job.source));
  await compile(job, {
    argvFor: (mode) => ["fpc", ...flags, ...mode, source],
    otherStandards: ["-Mobjfpc", "-Mdelphi"],
  });
  return { argv: [program], files: [program] };
}
