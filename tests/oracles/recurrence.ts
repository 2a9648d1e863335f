// @ts-nocheck: tests carry no type annotations
// The recurrence of docs/algorithm.md in BigInt. It imports nothing from lib/.

/** a_k and R_k by town, with g(k, i) and c(k, i). */
export function terms(patients) {
  const a = [0n, ...Array.from(patients, BigInt)];
  const R = a.map(() => 0n);
  for (let k = patients.length; k >= 1; k--) R[k - 1] = R[k] + a[k];
  const g = (k, i) => {
    const saved = R[k] - R[i] - 3n * a[k] * BigInt(i - k);
    return saved > 0n ? saved : 0n;
  };
  return { a, R, g, c: (k, i) => 2n * R[i] - g(k, i) };
}

/**
 * The fewest deaths, and where a block from each town turns (0 for none), with
 * ties to no block and then to the nearest turn.
 *
 * Every end is tried for every start, except that a town as large as all later
 * ones is plainly never skipped. So a long road is practical if few towns dip
 * below a later one, and that is how sums beyond 2^64 are reached.
 */
export function recurrence(patients) {
  const n = patients.length;
  const { a, R, g } = terms(patients);
  const F = new Array(n + 2).fill(0n);
  const saved = new Array(n + 1).fill(0n);
  const turningTown = new Int32Array(n + 1);
  let largest = 0n;
  for (let j = n; j >= 1; j--) {
    F[j] = F[j + 1];
    if (a[j] >= largest) {
      largest = a[j];
      continue;
    }
    for (let i = j + 1; i <= n; i++) {
      saved[i] += g(j, i);
      const value = F[i + 1] + 2n * R[i] * BigInt(i - j) - saved[i];
      if (value < F[j]) {
        F[j] = value;
        turningTown[j] = i;
      }
    }
  }
  const onArrival = R.slice(1).reduce((sum, beyond) => sum + 2n * beyond, 0n);
  return { deaths: onArrival + F[1], turningTown };
}
