/**
 * Ends the process. Deno caches a script's compiled code only if its event loop gets
 * a turn. An empty write gives it one, and costs less than a timer or a natural exit.
 */
export async function exit(status: number): Promise<never> {
  await Deno.stderr.write(new Uint8Array()).catch(() => {});
  Deno.exit(status);
}
