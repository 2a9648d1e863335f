/** The bars beside the picture's route: the patients of each band. */
import type { Band } from "./bands.ts";
import { grouped, line, round, type Scale, text } from "./drawing.ts";

const MAX_LABELLED_BARS = 24;
const MAX_AXIS_LABELS = 3;

/** The part of the page that the bars fill. */
interface Frame {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

interface Axis {
  /** The length of a bar, from 0 to 1. */
  readonly length: Scale;
  readonly labels: readonly (readonly [value: number, label: string])[];
}

const towns = ({ first, last }: Band): number => last - first + 1;
const total = (band: Band): number =>
  band.cured.patients + band.skipped.patients;
const mean = (band: Band): number => total(band) / towns(band);

/** A bar for each band's mean patients, split by what became of them. */
export function* bars(
  bands: Band[],
  { left, right, top, bottom }: Frame,
  y: Scale,
): Generator<string, void> {
  const means = bands.map(mean);
  const most = Math.max(...means);
  const slivers = means.filter((value) => 100 * value < most).length;
  const logarithmic = 10 * slivers >= bands.length;
  const labelled = bands.length <= MAX_LABELLED_BARS;
  const axis = logarithmic
    ? logAxis(Math.min(...means), most)
    : linearAxis(most, labelled);
  const room = right - left - (labelled ? 45 : 0); // leaves room for 1,000,000,000
  const height = Math.min(24, 0.8 * (bottom - top) / bands.length);

  yield line(left, top, left, bottom);
  for (const [value, label] of axis.labels) {
    const x = left + room * axis.length(value);
    yield line(x, top, x, bottom) + text(x, bottom + 20, label, "middle");
  }
  for (const band of bands) {
    const row = y((band.first + band.last) / 2);
    const length = room * axis.length(mean(band));
    let x = left;
    for (const kind of ["skipped", "cured"] as const) {
      if (band[kind].patients === 0) continue;
      const width = Math.max(1, length * band[kind].patients / total(band));
      yield `<rect class="${kind}" x="${round(x)}" ` +
        `y="${round(row - height / 2)}" width="${round(width)}" ` +
        `height="${round(height)}"/>`;
      x += width;
    }
    if (labelled) yield text(x + 5, row + 4, grouped(`${mean(band)}`));
  }
  const name = bands.some((band) => towns(band) > 1)
    ? "Mean patients"
    : "Patients";
  const caption = logarithmic ? `${name} (log scale)` : name;
  yield text((left + right) / 2, bottom + 44, caption, "middle");
}

/** Bars that carry their own numbers need no labels below. */
function linearAxis(most: number, labelled: boolean): Axis {
  return {
    length: (value) => value / most,
    labels: labelled ? [] : [[0, "0"], [most, grouped(most.toFixed(0))]],
  };
}

/** It starts a little below a power of ten, so that the least has a bar too. */
function logAxis(least: number, most: number): Axis {
  const powerBelow = (value: number): number =>
    `${Math.floor(value)}`.length - 1;
  const low = powerBelow(least);
  const high = powerBelow(most);
  const start = low - Math.log10(most / least) / 15;
  const step = Math.ceil((high - low + 1) / MAX_AXIS_LABELS);
  const labels: [number, string][] = [];
  for (let power = low; power <= high; power += step) {
    const label = high < 3 ? `${10 ** power}` : `10${"⁰¹²³⁴⁵⁶⁷⁸⁹"[power]}`;
    labels.push([10 ** power, label]);
  }
  return {
    length: (value) => (Math.log10(value) - start) / (Math.log10(most) - start),
    labels,
  };
}
