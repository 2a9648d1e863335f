/** A rule that a route can break. */
export type Rule =
  | "jump"
  | "off-road"
  | "cure-elsewhere"
  | "cure-twice"
  | "turn-away"
  | "unfinished";

/** A broken rule, the town concerned, and the two in words. */
interface BrokenRule {
  readonly rule: Rule;
  readonly town: number;
  readonly reason: string;
}

/**
 * A doctor who follows the statement's rules, and knows nothing of the solver.
 * Each action takes constant time, or returns the fault that forbids it.
 */
export class Doctor {
  readonly #towns: number;
  readonly #cured: Uint8Array;
  #town: number = 1;
  #farthest: number = 1;
  /** The direction of his last step: 1 or -1. */
  #heading: number = 1;
  /**
   * How many of the towns that he left uncured lie where he is heading, his own
   * included. His last step came closer to them all, so he is bound to them.
   */
  #bound: number = 0;
  /** How many lie the other way. */
  #behind: number = 0;
  /** Whether he has just come back to one of them. */
  #mustCure: boolean = false;

  constructor(towns: number) {
    this.#towns = towns;
    this.#cured = new Uint8Array(towns + 1);
  }

  cure(town: number): BrokenRule | undefined {
    if (town !== this.#town) {
      const reason = `he cures town ${town} while in town ${this.#town}`;
      return { rule: "cure-elsewhere", town, reason };
    }
    if (this.#cured[town]) {
      const reason = `he cures town ${town} a second time`;
      return { rule: "cure-twice", town, reason };
    }
    this.#cured[town] = 1;
    if (this.#mustCure) this.#bound--;
    this.#mustCure = false;
  }

  move(from: number, to: number): BrokenRule | undefined {
    const fault = this.#forbids(from, to);
    if (fault) return fault;
    if (to - from !== this.#heading) {
      this.#heading = to - from;
      this.#bound = this.#behind;
      this.#behind = 0;
    }
    if (!this.#cured[from]) this.#behind++;
    this.#mustCure = to <= this.#farthest && !this.#cured[to];
    this.#farthest = Math.max(this.#farthest, to);
    this.#town = to;
  }

  stop(): BrokenRule | undefined {
    const town = this.#cured.indexOf(0, 1);
    if (town < 0) return undefined;
    const reason = `the route has ended with town ${town} uncured`;
    return { rule: "unfinished", town, reason };
  }

  #forbids(from: number, to: number): BrokenRule | undefined {
    if (from !== this.#town) {
      const reason =
        `he sets out from town ${from} while in town ${this.#town}`;
      return { rule: "jump", town: from, reason };
    }
    if (Math.abs(to - from) !== 1) {
      const reason = `town ${to} is not next to town ${from}`;
      return { rule: "jump", town: to, reason };
    }
    if (to < 1 || to > this.#towns) {
      const reason = `there is no town ${to}: the road ends at town ${from}`;
      return { rule: "off-road", town: to, reason };
    }
    if (this.#mustCure || this.#bound > 0 && to - from !== this.#heading) {
      let town = from;
      while (this.#cured[town]) town += this.#heading;
      const reason = `he moves away from town ${town}, which he left uncured ` +
        "and has since stepped towards, so must cure";
      return { rule: "turn-away", town, reason };
    }
  }
}
