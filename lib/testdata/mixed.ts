/**
 * The shape `mixed`, whose seed picks the structure as well as the values. It is
 * built from the far end, since what a turn back costs depends on the patients
 * beyond it. Arithmetic is + - * / alone, which every platform rounds alike.
 */
import { randomWords } from "./random.ts";

/** `min`, plus a random whole number, up to about `max`. */
type Roll = (min: number, max: number) => number;

/** What is known when a stretch begins. */
interface Plan {
  readonly roll: Roll;
  readonly length: number;
  /** The size of a large town: enough to be worth turning back from. */
  readonly high: number;
  /** The largest value allowed. */
  readonly top: number;
}

/** Fills the town that has `done` of the stretch, with `passed` patients, after it. */
type Fill = (done: number, passed: number, beyond: number) => number;

/** Up to `high`, and halved up to `halvings` times. */
function magnitude(roll: Roll, high: number, halvings: number): number {
  return roll(high >> 1, high) >> roll(0, halvings);
}

/** Pairs that each just pay for a turn back, as the road decays fourfold or so. */
function ladder({ roll, top }: Plan): Fill {
  const leastShare = roll(0, 2) ? 50 : 20;
  let low = 0;
  return (done, _, beyond) => {
    if (done % 2) return low;
    low = Math.ceil((beyond + 1) * roll(leastShare, 70) / 100);
    return 2 * beyond + 3 * low + 1 + magnitude(roll, Math.min(low, top), 8);
  };
}

/** Towns that skipping would help or harm by a life or so. */
function ties({ roll, high }: Plan): Fill {
  return (done, passed) =>
    done === 0 || roll(0, 2) === 0
      ? magnitude(roll, high, 1)
      : (passed + roll(-2, 3)) / (3 * done);
}

/** Towns before a spike, at each of which a block only just pays or just fails. */
function brink({ roll, high }: Plan): Fill {
  const spread = roll(5, 60);
  return (done, passed, beyond) => {
    const spare = passed - 2 * (beyond - passed);
    return spare <= 0 || done === 0
      ? magnitude(roll, high, 0)
      : spare / (3 * done) * roll(100 - spread, 100 + spread) / 100;
  };
}

/** A few large towns over a floor, which may be level or rough. */
function spikes({ roll, high, length }: Plan): Fill {
  const gap = roll(1, length);
  const low = high / roll(5, 30) / (roll(0, 3) ? 1 : 100);
  const least = roll(0, 2) ? 0.7 * low : 1;
  return (done) =>
    done === 0 || roll(0, gap) === 0
      ? magnitude(roll, high, 1)
      : roll(least, low);
}

/** Nearly level, with dips. */
function plateau({ roll, high, length }: Plan): Fill {
  const gap = roll(0, 1) ? length : roll(1, 3);
  const spread = high >> roll(1, 12);
  return () =>
    roll(0, gap) ? high - roll(0, spread) : magnitude(roll, high >> 2, 8);
}

/** Noise under a decay: each town is sized by the patients beyond it. */
function decay({ roll, length, top }: Plan): Fill {
  const floor = magnitude(roll, top >> 16, 10) + 20;
  const growth = roll(10, 60) / Math.max(length, 10);
  const halvings = roll(4, 10);
  return (_, __, beyond) =>
    magnitude(roll, Math.min(top, (beyond + floor) * growth), halvings);
}

/** A straight climb or descent, with noise. */
function slope({ roll, high, length }: Plan): Fill {
  const [near, far] = roll(0, 1) ? [0, high] : [high, 0];
  const noise = roll(0, 4);
  return (done) =>
    magnitude(roll, far + (near - far) * done / length, roll(0, noise));
}

const STRETCHES = [ladder, ties, brink, brink, spikes, plateau, decay, slope];

/** A road of one to four stretches, with every value within 1..`top`. */
export function mixed(towns: number, seed: number, top: number): Uint32Array {
  const roll = dice(seed);
  const road = new Uint32Array(towns);
  let end = towns;
  let beyond = 0;
  let stretchesLeft = roll(0, 2) ? roll(2, 4) : 1;
  for (; end > 0; stretchesLeft--) {
    const isLast = stretchesLeft === 1;
    const length = isLast
      ? end
      : Math.min(end, 1 + roll(1, end / stretchesLeft));
    const wanted = beyond > 0
      ? closeCall(roll, beyond, length)
      : firstHigh(roll, top, isLast);
    const high = Math.ceil(Math.min(top, wanted));
    const stretch = STRETCHES[roll(0, STRETCHES.length - 1)];
    const fill = stretch({ roll, length, high, top });
    let passed = 0;
    for (let done = 0; done < length; done++) {
      const count = Math.floor(fill(done, passed, beyond + passed));
      end--;
      road[end] = Math.max(1, Math.min(top, count));
      passed += road[end];
    }
    beyond += passed;
  }
  return road;
}

/** A large town's size at the far end. It mostly leaves room for larger ones before. */
function firstHigh(roll: Roll, top: number, isOnlyStretch: boolean): number {
  const isTop = roll(0, isOnlyStretch ? 1 : 9) === 0;
  return isTop ? top : magnitude(roll, top, 26) + 9;
}

/** Turning back costs twice what lies beyond, so sizes near that are close calls. */
function closeCall(roll: Roll, beyond: number, length: number): number {
  return beyond * roll(8, 16) * (1 << roll(1, 6)) / Math.min(8 + length, 32);
}

function dice(seed: number): Roll {
  const word = randomWords(seed);
  return (min, max) => min + Math.floor(word() / 2 ** 32 * (max - min + 1));
}
