/**
 * Candidates in ascending order: `towns[0..length)`. The lists form a stack, one
 * for each level of a recursion, and each keeps its buffer for the next visit.
 */
export class List {
  towns: Int32Array = new Int32Array(16);
  length: number = 0;
  #above?: List;

  /** Empties the list. A typed array drops a write past its end, so ask for `room`. */
  cleared(room: number): List {
    if (this.towns.length < room) this.towns = new Int32Array(2 * room);
    this.length = 0;
    return this;
  }

  /** The next list of the stack, cleared. Any list above that must no longer be in use. */
  above(room: number = this.length): List {
    this.#above ??= new List();
    return this.#above.cleared(room);
  }

  push(town: number): void {
    this.towns[this.length++] = town;
  }

  append({ towns, length }: List): void {
    for (let at = 0; at < length; at++) this.push(towns[at]);
  }

  /** The candidates that are not in `part`. The result may use the list above `part`. */
  without(part: List): List {
    if (part.length === 0) return this;
    const rest = part.above(this.length);
    let next = 0;
    for (let at = 0; at < this.length; at++) {
      const town = this.towns[at];
      if (next < part.length && town === part.towns[next]) next++;
      else rest.push(town);
    }
    return rest;
  }
}
