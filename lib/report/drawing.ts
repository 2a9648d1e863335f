/** SVG elements and axis labels. */

/** Turns a day, a town or a number of patients into a coordinate. */
export type Scale = (value: number) => number;

export function round(coordinate: number): number {
  return Math.round(coordinate * 10) / 10;
}

/** Puts thousands separators into each number of a label. */
export function grouped(label: string): string {
  return label.replace(/\B(?=(\d{3})+\b)/g, ",");
}

/** At most `limit` round numbers in 1..`max`, evenly spaced. */
export function ticks(max: number, limit: number): number[] {
  const unit = 10 ** Math.max(0, Math.floor(Math.log10(max / limit)));
  const step = unit * ([1, 2, 5].find((n) => n * unit * limit >= max) ?? 10);
  const length = Math.floor(max / step);
  return Array.from({ length }, (_, index) => (index + 1) * step);
}

/** A label. It must hold no markup. */
export function text(
  x: number,
  y: number,
  label: string,
  kind: string = "",
): string {
  const style = kind && ` class="${kind}"`;
  return `<text${style} x="${round(x)}" y="${round(y)}">${label}</text>`;
}

export function line(x1: number, y1: number, x2: number, y2: number): string {
  const [from, to] = [[x1, y1], [x2, y2]].map((at) => at.map(round).join(" "));
  return `<path class="grid" d="M${from}L${to}"/>`;
}

export function dot(x: number, y: number, size: number, kind: string): string {
  const [cx, cy, r] = [x, y, size].map(round);
  return `<circle class="${kind}" cx="${cx}" cy="${cy}" r="${r}"/>`;
}

export function diamond(
  x: number,
  y: number,
  size: number,
  kind: string,
): string {
  const r = round(size * 1.3);
  const outline = `m${-r} 0l${r} ${-r} ${r} ${r} ${-r} ${r}z`;
  return `<path class="${kind}" d="M${round(x)} ${round(y)}${outline}"/>`;
}
