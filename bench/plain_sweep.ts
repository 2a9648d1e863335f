/**
 * The baseline: the O(N^2) recurrence on a rolling buffer, with no pruning. It
 * works in plain doubles, which flatters it: past 2^53 it rounds.
 */
export function plainSweep(patients: Uint32Array): number {
  const towns = patients.length;
  const beyond = new Float64Array(towns);
  const values = new Float64Array(towns);
  let onArrival = 0;
  let best = 0;
  for (let j = towns - 2; j >= 0; j--) {
    const here = beyond[j + 1] + patients[j + 1];
    beyond[j] = here;
    const rate = 3 * patients[j];
    onArrival += 2 * here;
    values[j] = best;
    for (let i = j + 1; i < towns; i++) {
      const saved = here - beyond[i] - rate * (i - j);
      const value = values[i] + (2 * beyond[i] - (saved > 0 ? saved : 0));
      values[i] = value;
      if (value < best) best = value;
    }
  }
  return onArrival + best;
}
