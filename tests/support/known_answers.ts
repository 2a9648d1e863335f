// @ts-nocheck: tests carry no type annotations
// The answers for each shape with the defaults of `generate`, by N. They
// come from the unpruned recurrence in 128-bit arithmetic, and those for 3000
// towns also agree with two public solutions.
// deno-fmt-ignore
const ROWS = {
  "uniform":     [4015410273373810n,  4441807280412356889n, 445106872922404970488n],
  "equal":       [8997000000000000n,  9999900000000000000n, 999999000000000000000n],
  "rising":      [5580479295921600n,  6200015999300000000n, 620000159999300000000n],
  "falling":     [2999999663667000n,  3333333333000000000n, 333333333333000000000n],
  "spikes":      [  22960865493634n,    49322369936899457n,   4953816593175129418n],
  "magnitudes":  [ 167280606985923n,   186334809497995216n,  18555234821720979576n],
  "noisy-decay": [  21832399243187n,    24057769463370569n,   2394598844883422139n],
  "peak":        [4301338405121887n,  4780100663150498212n, 478012390657168822129n],
  "ramp":        [2651039965006010n,  2945444353892293055n, 294543999666514414571n],
  "comb":        [1725000228800664n,  1916666666899999000n, 191666666666899999900n],
  "comb-decay":  [  74214282695595n,    82460204764419879n,   8246020461240701512n],
  "long-tail":   [ 182730594784525n,   203023898645868226n,  20302361768546564023n],
};

export function knownAnswers(towns) {
  const column = [3000, 100_000, 1_000_000].indexOf(towns);
  const entries = Object.entries(ROWS);
  return Object.fromEntries(entries.map(([name, row]) => [name, row[column]]));
}
