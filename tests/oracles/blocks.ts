// @ts-nocheck: tests carry no type annotations
// The price of a route that is given by its blocks. It imports nothing from lib/.

/** Walks the blocks with a calendar, skipping a town only where that saves lives. */
export function priceBlocks(patients, blocks) {
  const a = [0, ...patients];
  let day = 0;
  let deaths = 0n;
  const cure = (town) => deaths += BigInt(a[town]) * BigInt(day++);
  for (let start = 1; start < a.length; start++, day++) {
    const turn = blocks.find((block) => block.start === start)?.turn ?? start;
    const skipped = new Set(turn > start ? [start] : []);
    let hastened = 0;
    for (let town = turn - 1; town > start; town--) {
      hastened += a[town + 1];
      if (hastened > 3 * (turn - town) * a[town]) skipped.add(town);
    }
    for (let town = start; town <= turn; town++) {
      if (town > start) day++;
      if (!skipped.has(town)) cure(town);
    }
    for (let town = turn - 1; town >= start; town--) {
      day++;
      if (skipped.has(town)) cure(town);
    }
    day += turn - start;
    start = turn;
  }
  return deaths;
}
