/** SVG elements and axis labels. */

/** A picture brings its own background, so it reads on a page of any colour. */
export const STYLE = `
text{font:13px system-ui,"DejaVu Sans",sans-serif;fill:#3d4451}
.title{font-size:20px;font-weight:600;fill:#14181f}
.middle{text-anchor:middle}.end{text-anchor:end}
.page{fill:#fff;stroke:#d5d9e0}.grid{stroke:#e6e9ee}
.path{fill:none;stroke:#7c8594;stroke-width:1.5;stroke-linejoin:round}
.cured{fill:#0b6bcb}.skipped{fill:#d9600a}
.passed{fill:#fff;stroke:#d9600a;stroke-width:1.3}
@media(prefers-color-scheme:dark){
text{fill:#c3cad5}.title{fill:#f2f4f8}
.page{fill:#151a22;stroke:#39414e}.grid{stroke:#29303b}.path{stroke:#939dad}
.cured{fill:#58a9ff}.skipped{fill:#ff9a47}.passed{fill:#151a22;stroke:#ff9a47}}
`;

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
  const from = `${round(x1)} ${round(y1)}`;
  const to = `${round(x2)} ${round(y2)}`;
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
