/** The median time of each work in milliseconds. They take turns, so noise hits all alike. */
export function inTurns(turns: number, ...works: (() => unknown)[]): number[] {
  const times = works.map(() => new Float64Array(turns));
  for (let turn = 0; turn < turns; turn++) {
    works.forEach((work, at) => {
      const start = performance.now();
      work();
      times[at][turn] = performance.now() - start;
    });
  }
  return times.map((list) => list.sort()[turns >> 1]);
}
