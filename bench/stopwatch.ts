/** The shortest of several runs, in milliseconds. */
export function fastestOf(runs: number, work: () => unknown): number {
  let fastest = Infinity;
  while (runs-- > 0) {
    const start = performance.now();
    work();
    fastest = Math.min(fastest, performance.now() - start);
  }
  return fastest;
}
