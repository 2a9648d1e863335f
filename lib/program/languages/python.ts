import { JUDGE_MEGABYTES } from "../../limits.ts";
import { CannotRun, ignoring } from "../errors.ts";
import { runTool } from "./compile.ts";
import { interpreted } from "./interpreted.ts";
import type { BuildJob, Language } from "./language.ts";

const EMPTY_PROGRAM: readonly string[] = ["-c", "pass"];

export const PYTHON: Language = {
  name: "Python",
  extensions: [".py"],
  otherExtensions: [".pyc"],
  build: async (job) => interpreted(job, [await findPython(job)]),
  // The second comes if the system refuses a thread's stack.
  stackOverflow: /^(RecursionError|ValueError: size not valid): /m,
  fullHeap: /^MemoryError\b/m,
  threadError: /^Exception in thread /m,
  recursionLimit: {
    error: /^RecursionError: /m,
    raisedBy: "setrecursionlimit",
  },
  // Or an import from the user's .venv would add a __pycache__ there.
  env: { PYTHONDONTWRITEBYTECODE: "1" },
  // PYPY_GC_MAX either lets garbage pass the limit, or fails a program within it. So
  // once the heap is near the limit, PyPy is told to collect often and all at once.
  collectorLimits: () => ({
    PYPY_GC_MIN: `${JUDGE_MEGABYTES * 3 / 4}MB`,
    PYPY_GC_MAX_DELTA: "16MB",
    PYPY_GC_NURSERY: "4MB",
    PYPY_GC_INCREMENT_STEP: "1GB",
  }),
  runtime: {
    names: /^(python|pypy|py)\d?$/,
    emptyProgram: EMPTY_PROGRAM,
    missingModule: /\nModuleNotFoundError: |^.*: No module named /,
    loadErrors: [
      /^(?![^]*Traceback)([^]*\n)?(Syntax|Indentation|Tab)Error: /, // `eval` has a traceback
      /^.*: can't open file /,
    ],
  },
};

/** On Windows, the first two names may be the Microsoft Store's placeholder, which only fails. */
async function findPython(job: BuildJob): Promise<string> {
  if (Deno.build.os !== "windows") return "python3";
  for (const name of ["python3", "python", "py"]) {
    const run = await runTool(job, [name, ...EMPTY_PROGRAM])
      .catch(ignoring(CannotRun));
    if (run?.ending.kind === "success") return name;
  }
  return "python3"; // so that the error is about the usual name
}
