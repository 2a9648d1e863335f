/** C and C++, with GCC or Clang. */
import { basename, dirname } from "../node.ts";
import { JUDGE_MEGABYTES } from "../../limits.ts";
import { isFile } from "../files/file_system.ts";
import { absolutePath, asArgument, isPath } from "../files/names.ts";
import { launcher } from "../process/launcher.ts";
import type { Build } from "../types.ts";
import {
  type Compilation,
  compile,
  executableIn,
  inOrder,
  offeredByJudges,
  runTool,
  type Standard,
} from "./compile.ts";
import { cppStandards } from "./cpp_standards.ts";
import { sourceTextOf, warningsIn } from "./diagnostics.ts";
import {
  type BuildJob,
  type Language,
  STACK_BYTES,
  STACK_IN_HEX,
} from "./language.ts";
import { type ArgvFor, buildSanitized } from "./sanitizers.ts";

export const C: Language = {
  name: "C",
  extensions: [".c"],
  otherExtensions: [".h"],
  build(job): Promise<Build> {
    const compiler = [...compilerIn("CC") ?? ["gcc"], "-x", "c"];
    return buildWith(compiler, { fallback: inOrder(C_STANDARDS) }, job);
  },
  compileError: /^.*\berror: /m,
  systems: {
    darwin: {
      flags: [`-Wl,-stack_size,${STACK_IN_HEX}`],
      stackMegabytes: JUDGE_MEGABYTES,
    },
    windows: {
      flags: [
        `-Wl,--stack,${STACK_BYTES}`,
        "-D__USE_MINGW_ANSI_STDIO=1", // or an old MinGW's printf lacks formats such as %Lf
        "-static", // or another libstdc++-6.dll on the PATH may be loaded
      ],
      stackMegabytes: JUDGE_MEGABYTES,
    },
  },
};

export const CPP: Language = {
  ...C,
  name: "C++",
  extensions: [".cpp", ".cc", ".cxx", ".c++"],
  otherExtensions: [".hpp", ".hh"],
  async build(job): Promise<Build> {
    const compiler = [...compilerIn("CXX") ?? ["g++"], "-x", "c++"];
    return buildWith(compiler, await cppStandards(job, compiler), job);
  },
  fullHeap: /std::bad_alloc/,
};

const IS_WINDOWS = Deno.build.os === "windows";

/** Whether `long` has 32 bits here. It has 64 on the judge. */
export const HAS_SHORT_LONG: boolean = IS_WINDOWS;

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

/** How GCC and Clang name a header that they cannot find. */
const MISSING_HEADER = /error: (?:(.+): No such file|'(.+)' file not found)/;

/** A compiler's or a linker's error that names a function such as `getchar_unlocked`. */
const UNLOCKED_MISSING =
  /(?:error:|undefined reference)[^\n]*?[`']((f?(?:getc|putc)(?:har)?|fread|fwrite|fgets|fputs)_unlocked)'/;

/** The variable holds a path, or words such as `ccache g++`. Returns undefined if it is unset. */
function compilerIn(variable: string): string[] | undefined {
  const value = launcher.usersValueOf(variable).trim();
  if (value === "") return undefined;
  const [program, ...args] = isFile(value) ? [value] : value.split(/\s+/);
  // The compiler runs in another folder.
  return [isPath(program) ? absolutePath(program) : program, ...args];
}

async function buildWith(
  compiler: readonly string[],
  standards: Pick<Compilation, "firstFlags" | "fallback">,
  job: BuildJob,
): Promise<Build> {
  const { path, text } = job.source;
  const file = asArgument(basename(path));
  const always = [...job.systemFlags, "-DONLINE_JUDGE"];
  const header = await missingHeader([...compiler, ...always], file, job);
  if (header) always.push("-iquote", dirname(absolutePath(path)));
  const argvFor: ArgvFor = (
    flags,
    output,
    source = file,
  ) => [...compiler, ...flags, ...always, "-o", output, source, "-lm"];

  // Two standards may be compiled at once, so each has its own output.
  const programFor = (flags: readonly string[]): string =>
    executableIn(job, `program${flags.join("")}`);
  const compiled = await compile(job, {
    argvFor: (flags) => argvFor([...AS_JUDGED, ...flags], programFor(flags)),
    ...standards,
    adviceOn: adviceOnLinuxOnly,
  });

  const program = programFor(compiled.flags);
  return {
    command: { argv: [program] },
    warnings: warningsIn(compiled.messages, sourceTextOf(job.source)),
    header,
    hasShortLong: HAS_SHORT_LONG && PLAIN_LONG.test(text),
    // A source that has both formats chooses between them with a macro.
    hasI64Format: IS_WINDOWS && I64_FORMAT.test(text) &&
      !STANDARD_FORMAT.test(text),
    buildChecked: () =>
      buildSanitized(
        job,
        (flags, ...files) => argvFor([...flags, ...compiled.flags], ...files),
      ),
  };
}

/** The first header that the source cannot include while it is alone, as it is on a judge. */
async function missingHeader(
  compiler: readonly string[],
  file: string,
  job: BuildJob,
): Promise<string | undefined> {
  if (!/#\s*include\s*"/.test(job.source.text)) return undefined;
  const output = `${job.folder}/preprocessed`;
  const { stderr } = await runTool(job, [
    ...compiler,
    "-E",
    "-o",
    output,
    file,
  ]);
  const [, inGcc, inClang] = MISSING_HEADER.exec(stderr) ?? [];
  return inGcc ?? inClang;
}

/** Returns undefined unless an error is about a function that Linux has, and Windows lacks. */
function adviceOnLinuxOnly(messages: string): string | undefined {
  const [, name, locked] = UNLOCKED_MISSING.exec(messages) ?? [];
  if (!name || !IS_WINDOWS) return undefined;
  return `Linux has ${name}, so the judge does. To hunt here, use ${locked}.`;
}
