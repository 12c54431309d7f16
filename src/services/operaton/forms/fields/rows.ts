import type { LayoutEntry, LayoutSection } from '../../../../rules/rule.js';

/** Something in a row, with its share of 16 columns if its author has given one. */
export interface Cell {
  readonly entry: LayoutEntry;
  readonly columns?: number | undefined;
}

const [GRID, NARROWEST] = [16, 2];
const COUNTS = [1, 2, 3, 4] as const;

/** Rows as sections of up to four columns. `widen` hears of each path that takes two. */
export function layoutOfRows(
  rows: readonly (readonly Cell[])[],
  widen: (path: string) => void = () => undefined,
): LayoutEntry[] {
  const sections: { columns: LayoutSection['columns']; items: LayoutEntry[] }[] = [];
  for (const line of rows.flatMap(linesOf)) {
    const given = line.flatMap(({ columns }) => columns ?? []);
    const share = (GRID - sum(given)) / (line.length - given.length);
    const widths = line.map(({ columns }) => columns ?? share);
    const count = Math.max(Math.round(GRID / Math.min(...widths)), line.length);
    const columns = COUNTS[Math.min(count, COUNTS.length) - 1] ?? 1;
    let spare = columns - line.length;
    line.forEach(({ entry }, at) => {
      const isWide = ((widths[at] ?? 0) * columns) / GRID > 1.5;
      if (isWide && typeof entry === 'string' && spare-- > 0) widen(entry);
    });
    const [last, items] = [sections.at(-1), line.map(({ entry }) => entry)];
    if (columns === 1 && last?.columns === 1) last.items.push(...items);
    else sections.push({ columns, items });
  }
  return sections;
}

/** A row that is too wide wraps. */
function linesOf(row: readonly Cell[]): Cell[][] {
  const lines: Cell[][] = [];
  for (const cell of row) {
    const last = lines.at(-1);
    const fits = last && sum([...last, cell].map(({ columns }) => columns ?? NARROWEST)) <= GRID;
    if (fits) last.push(cell);
    else lines.push([cell]);
  }
  return lines;
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, each) => total + each, 0);
}
