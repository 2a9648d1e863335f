// @ts-nocheck: tests carry no type annotations
// The answers for `jebola gen` with its default seed and maximum, by N. They
// come from the unpruned recurrence in 128-bit arithmetic, and those for 3000
// towns also agree with two public solutions.
export const KNOWN_ANSWERS = {
  3000: {
    "uniform": 4015410273373810n,
    "equal": 8997000000000000n,
    "rising": 5580479295921600n,
    "falling": 2999999663667000n,
    "spikes": 22960865493634n,
    "magnitudes": 167280606985923n,
    "noisy-decay": 21832399243187n,
    "peak": 4301338405121887n,
    "ramp": 2651039965006010n,
    "comb": 1725000228800664n,
    "comb-decay": 74214282695595n,
    "long-tail": 182730594784525n,
  },
  100000: {
    "uniform": 4441807280412356889n,
    "equal": 9999900000000000000n,
    "rising": 6200015999300000000n,
    "falling": 3333333333000000000n,
    "spikes": 49322369936899457n,
    "magnitudes": 186334809497995216n,
    "noisy-decay": 24057769463370569n,
    "peak": 4780100663150498212n,
    "ramp": 2945444353892293055n,
    "comb": 1916666666899999000n,
    "comb-decay": 82460204764419879n,
    "long-tail": 203023898645868226n,
  },
  1000000: {
    "uniform": 445106872922404970488n,
    "equal": 999999000000000000000n,
    "rising": 620000159999300000000n,
    "falling": 333333333333000000000n,
    "spikes": 4953816593175129418n,
    "magnitudes": 18555234821720979576n,
    "noisy-decay": 2394598844883422139n,
    "peak": 478012390657168822129n,
    "ramp": 294543999666514414571n,
    "comb": 191666666666899999900n,
    "comb-decay": 8246020461240701512n,
    "long-tail": 20302361768546564023n,
  },
};
