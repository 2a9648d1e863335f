/** Tables of measured figures, in Markdown. */

export interface Row {
  readonly name: string;
  readonly figures: readonly number[];
}

export function printTable(titles: string[], rows: readonly Row[]): void {
  const alignments = titles.map((_, column) => column === 0 ? "---" : "--:");
  printCells(titles);
  printCells(alignments);
  for (const { name, figures } of rows) {
    printCells([name, ...figures.map(rounded)]);
  }
  console.log();
}

export function withMeans(rows: readonly Row[]): Row[] {
  return [...rows, geometricMeans(rows)];
}

export function geometricMeans(rows: readonly Row[]): Row {
  const figures = rows[0].figures.map((_, column) => {
    const product = rows.reduce((all, row) => all * row.figures[column], 1);
    return product ** (1 / rows.length);
  });
  return { name: "Geometric mean", figures };
}

function printCells(cells: string[]): void {
  console.log(`| ${cells.join(" | ")} |`);
}

/** To two digits, or to a whole number if that is more. */
function rounded(figure: number): string {
  return figure >= 99.5 ? figure.toFixed(0) : figure.toPrecision(2);
}
