/**
 * Deno from conda-forge, for building with no download from Deno's own host.
 * This old version can serve as its own runtime. From 1.45.5 on, an executable
 * made that way only opens the REPL, and conda-forge has no `denort`.
 */

export const CONDA_VERSION: string = "1.41.0";

/** The very build that the tests run, where it exists. */
const PACKAGE = Deno.build.target === "x86_64-unknown-linux-gnu"
  ? `deno=${CONDA_VERSION}=hfc7925d_0`
  : `deno=${CONDA_VERSION}`;

const EXECUTABLE = Deno.build.os === "windows"
  ? "Library/bin/deno.exe"
  : "bin/deno";

const MANAGERS: string[] = ["micromamba", "mamba", "conda"];

/** Lends `use` the path of that Deno, in an environment that is then removed. */
export function withCondaDeno(use: (deno: string) => void): void {
  const scratch = Deno.makeTempDirSync();
  const prefix = `${scratch}/env`;
  let manager: string | undefined;
  try {
    manager = createEnvironment(prefix);
    use(`${prefix}/${EXECUTABLE}`);
  } finally {
    // Only its manager takes it off the list in ~/.conda/environments.txt.
    if (manager) {
      runIfInstalled(manager, ["env", "remove", "-y", "-q", "-p", prefix]);
    }
    Deno.removeSync(scratch, { recursive: true });
  }
}

/** Returns the manager that made it. */
function createEnvironment(prefix: string): string {
  const channel = ["--override-channels", "-c", "conda-forge"];
  const args = ["create", "-y", "-q", "-p", prefix, ...channel, PACKAGE];
  for (const manager of MANAGERS) {
    const result = runIfInstalled(manager, args);
    if (!result) continue;
    if (result.success) return manager;
    throw new Error(`${manager} could not install ${PACKAGE} from conda-forge`);
  }
  throw new Error(
    "it needs micromamba, mamba or conda on the PATH. Install one of them: " +
      "micromamba is a single file (https://mamba.readthedocs.io)",
  );
}

function runIfInstalled(
  program: string,
  args: string[],
): Deno.CommandStatus | undefined {
  try {
    const options = { args, stdout: "inherit", stderr: "inherit" } as const;
    return new Deno.Command(program, options).outputSync();
  } catch (error) {
    if (!(error instanceof Deno.errors.NotFound)) throw error;
  }
}
