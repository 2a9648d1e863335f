/** Builds C and C++ as a judge does. */
import { isFile } from "../files/file_system.ts";
import {
  asArgument,
  folderOf,
  inRealFolder,
  isPath,
  nameOf,
} from "../files/paths.ts";
import { launcher } from "../process/launcher.ts";
import { SYSTEM } from "../system.ts";
import type { Build } from "../types.ts";
import {
  type BuildJob,
  type Compilation,
  compile,
  executableIn,
  inOrder,
  offeredByJudges,
  type Standard,
} from "./compile.ts";
import { cppStandards } from "./cpp_standards.ts";
import { sourceTextOf, warningsIn } from "./diagnostics.ts";
import { type ArgvFor, buildSanitized } from "./sanitizers.ts";

const C_STANDARDS: readonly Standard[] = [
  offeredByJudges("-std=c99"),
  {
    // How GCC 13 compiles by default. Later versions refuse old C, such as a bare `main()`.
    flags: ["-std=gnu17", "-fpermissive"],
    advice: "a judge with GCC 14 or later may refuse it",
  },
];

/** A judge's flags, and warnings, which do not change the program. */
const AS_JUDGED: readonly string[] = ["-O2", "-Wall", "-Wempty-body"];

/** `long` that is no part of `long long` or `long double`, or a literal such as `1L`. */
const PLAIN_LONG =
  /\blong\b(?<!long\s+long)(?!\s+(long|double)\b)|\b\d+u?l\b|\bU?LONG_M(AX|IN)\b/i;

const I64_FORMAT = /%[-+\d]*I64[diu]/;
const STANDARD_FORMAT = /%[-+\d]*ll[diu]/;

export async function buildCpp(job: BuildJob): Promise<Build> {
  const compiler = [...compilerIn("CXX") ?? ["g++"], "-x", "c++"];
  return buildWith(compiler, await cppStandards(job, compiler), job);
}

export function buildC(job: BuildJob): Promise<Build> {
  const compiler = [...compilerIn("CC") ?? ["gcc"], "-x", "c"];
  return buildWith(compiler, { fallback: inOrder(C_STANDARDS) }, job);
}

/** The variable holds a path, or words such as `ccache g++`. Returns undefined if it is unset. */
function compilerIn(variable: string): string[] | undefined {
  const value = launcher.usersValueOf(variable).trim();
  if (value === "") return undefined;
  const [program, ...args] = isFile(value) ? [value] : value.split(/\s+/);
  // The compiler runs in another folder.
  return [isPath(program) ? inRealFolder(program) : program, ...args];
}

async function buildWith(
  compiler: readonly string[],
  standards: Pick<Compilation, "firstFlags" | "fallback">,
  job: BuildJob,
): Promise<Build> {
  const { path, text } = job.source;
  const file = asArgument(nameOf(path));
  // The source's copy may lack some neighbours, if links cannot be made.
  const headers = ["-iquote", `${folderOf(inRealFolder(path))}/`];
  const argvFor: ArgvFor = (flags, output, source = file) => {
    const files = ["-o", output, source, "-lm"];
    return [
      ...compiler,
      ...flags,
      ...SYSTEM.flags.gcc,
      ...headers,
      "-DONLINE_JUDGE",
      ...files,
    ];
  };

  // Two standards may be compiled at once, so each has its own output.
  const programFor = (flags: readonly string[]): string =>
    executableIn(job, `program${flags.join("")}`);
  const compiled = await compile(job, {
    argvFor: (flags) => argvFor([...AS_JUDGED, ...flags], programFor(flags)),
    ...standards,
  });

  const program = programFor(compiled.flags);
  return {
    command: { argv: [program], files: [program] },
    stackMegabytes: SYSTEM.stackMegabytes.gcc,
    warnings: warningsIn(compiled.messages, sourceTextOf(job.source)),
    mayUseLong: PLAIN_LONG.test(text),
    // A source that has both formats chooses between them with a macro.
    usesI64Format: I64_FORMAT.test(text) && !STANDARD_FORMAT.test(text),
    buildChecked: () =>
      buildSanitized(
        job,
        (flags, ...files) => argvFor([...flags, ...compiled.flags], ...files),
      ),
  };
}
