/**
 * The one source of the samples: the hunt takes them from here, and
 * `deno task samples` writes them to samples/. The long ones are formulas, as
 * their 300 kB of text would slow every start of the bundle by 5 per cent.
 * docs/test-data.md says what each tests.
 */
import { MAX_PATIENTS } from "../limits.ts";
import { mixed } from "./mixed.ts";
import { lehmer } from "./random.ts";
import { generate, SHAPES } from "./shapes.ts";

type Roads = Record<string, readonly number[]>;

// deno-fmt-ignore
const WRITTEN_OUT: Readonly<Roads> = {
  "example": [40, 200, 1, 300, 2, 10],
  "one-town": [7],
  "skip-first": [1, 1000000000],
  "tie": [1, 3],
  "turning-rule": [1, 3, 17, 2],
  "factor-three": [1, 2, 5],
  "turns-5": [165, 1568, 40, 371, 10, 87, 3, 20, 1, 4],
  "turns-10": [
    224939, 2133135, 53126, 503810, 12547, 118992, 2963, 28104, 699, 6638, 165,
    1568, 40, 371, 10, 87, 3, 20, 1, 4,
  ],
  "turns-15": [
    70198682, 999693995, 19820154, 17963077, 255806906, 5070329, 4596257,
    65457758, 1297395, 1175785, 16749994, 331805, 300432, 4286487, 84722, 76333,
    1097360, 21303, 18787, 281514, 4619, 3655, 73190, 1015, 1354, 977, 19488,
    271, 362, 264, 5185, 74, 99, 75, 1374, 24, 32, 28, 355, 10, 10, 87, 3, 20,
    1, 4,
  ],
  "many-skips-10": [
    17207331, 129588, 79147594, 97225608, 123445941, 142437623, 170925149,
    219760905, 329641358, 988924081,
  ],
  "greedy-trap": [13, 13, 12, 11, 28, 30, 176, 20, 3, 11],
  "late-start": [77408, 80988, 260330, 41, 90, 7407, 31, 43, 55, 180],
  "small-turn-1": [780, 2634, 4, 2, 6, 1, 71, 4, 2, 2],
  "small-turn-2": [7, 6, 9, 116, 14, 2, 2, 4, 15, 1],
  "small-turn-3": [13, 142, 1, 40, 7, 4],
  "traps-20-1": [
    141018821, 830235, 815989137, 8541808, 707390089, 788168370, 252632221,
    834862556, 713268180, 16335398, 136765690, 2734839, 10193022, 2147803,
    381046, 88264, 592127, 430599, 331429, 4404619,
  ],
  "traps-20-2": [
    12996, 1299, 648, 63372, 22989, 14919, 26307, 24133, 20093, 12782, 56541,
    375864, 22521, 67562, 7674, 99, 112, 652, 117, 1,
  ],
  "traps-20-3": [
    25, 1297, 6934, 518, 291, 1, 20, 162, 15, 14, 1, 2, 1, 2, 2, 2, 1, 21, 1, 2,
  ],
  "pruning-trap": [2014, 4904, 13457, 1094, 11, 397, 1, 31, 3, 8],
  "chord-trap-1": [
    27, 3713, 5, 18251, 5, 1385, 523, 1479, 4426, 107, 1, 19178, 23254, 2, 5,
    1108, 372, 3, 47, 51012, 6, 6, 1927, 502342, 1280, 12, 2548, 188, 3, 997, 5,
    306, 167, 1, 1, 3069, 11, 910, 4, 1, 62, 1, 349, 138, 1, 1766, 1, 5, 1514,
    1, 1, 1433, 5380,
  ],
  "chord-trap-2": [
    1, 1, 1, 1, 1, 1, 1, 1, 2203298, 1, 1849151, 1, 1, 922297, 1, 1, 1, 1644021,
    1, 1, 350673405, 671778, 1, 1343648, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
    1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 352487, 7543328, 146944, 1, 679311,
  ],
  "chord-trap-3": [
    2, 1681, 37432, 333, 1, 11186, 1, 38, 2395, 2797, 6, 2, 755, 111119, 708,
    128335, 7, 1, 134, 4, 22, 1, 1212983, 1756, 1, 3512, 6, 51, 2538, 969, 267,
    681, 39, 22, 3, 12, 7583, 386, 40, 2, 90, 145, 15, 487, 4, 2, 87, 1427, 119,
    375, 56, 5878, 29, 285,
  ],
  "overflow-trap-1": [
    131692628, 50570854, 955933832, 728473438, 44632729, 431432915, 18995785,
    57665568, 38812094, 9855,
  ],
  "overflow-trap-2": [
    100000000, 1000000000, 1000000000, 1000000000, 1000000000, 1000000000,
  ],
  "rounding-trap": [
    4242, 1311, 14833136, 13859093, 690467580, 716585976, 66192, 103851131,
    338150010, 284956777,
  ],
};

/** Every sample's road, by name. */
export function samples(): Roads {
  const turns = WRITTEN_OUT["turns-15"];
  return {
    ...WRITTEN_OUT,
    "subtask-1": shaped("magnitudes", 10, 3),
    "subtask-2": shaped("noisy-decay", 20, 7),
    "subtask-3": shaped("magnitudes", 60, 5),
    "subtask-4": shaped("uniform", 3000),
    "turns-15-long": [...shaped("equal", 3000 - turns.length), ...turns],
    "many-skips-20": manySkips(20, 7, 10),
    "many-skips-60": manySkips(60, 7, 10),
    "many-skips-3000": manySkips(3000, 919, 1000),
    "all-ones": new Array(3000).fill(1),
    "largest-10": shaped("equal", 10),
    "largest-20": shaped("equal", 20),
    "largest-60": shaped("equal", 60),
    "largest-answer": shaped("equal", 3000),
    "near-largest": nearLargest(),
    "mixed": [...mixed(3000, 3, MAX_PATIENTS)],
    "rising": shaped("rising", 3000),
    "spikes": shaped("spikes", 3000),
    "noisy-decay": shaped("noisy-decay", 3000),
    "peak": shaped("peak", 3000),
    "comb-decay": shaped("comb-decay", 3000),
    "long-tail": shaped("long-tail", 3000),
  };
}

function shaped(shape: string, towns: number, start?: number): number[] {
  return [...generate(SHAPES[shape], towns, lehmer(start))];
}

/** Small towns of scattered sizes, before a huge last one. */
function manySkips(towns: number, step: number, most: number): number[] {
  const small = Array.from(
    { length: towns - 1 },
    (_, k) => 1 + step * k % most,
  );
  return [...small, MAX_PATIENTS];
}

/** Within 1000 of the most, but for one small town near the end. */
function nearLargest(): number[] {
  const road = generate(
    { patients: ({ top, r }) => top - r % 1000n },
    2999,
    lehmer(5),
  );
  return [...road].toSpliced(2996, 0, 7);
}
