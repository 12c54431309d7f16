import { fold } from '../../entry/search.js';
import { STEP } from '../../presentation/labels.js';
import { isBlank, type Grid } from './read-grid.js';

export interface PlacedGrid {
  readonly lines: Grid;
  /** For each pasted column, the index of the table's. It may lie past the table's last. */
  readonly columns: readonly number[];
}

/**
 * Cells go from the column of the focus onwards. A first row that mostly names the table's columns
 * is not data: it says where each cell goes.
 */
export function placeGrid(grid: Grid, labels: readonly string[], firstColumn: number): PlacedGrid {
  const [first = [], ...rest] = grid;
  const named = first.map((cell) => (isBlank(cell) ? -1 : columnNamed(cell, labels)));
  const known = new Set(named.filter((column) => column >= 0));
  const isHeading = rest.length > 0 && known.size * 2 > first.length;
  const width = grid.reduce((most, row) => Math.max(most, row.length), 0);
  const columns = Array.from({ length: width }, (_, at) => {
    if (!isHeading) return firstColumn + at;
    const column = named[at] ?? -1;
    return column >= 0 && named.indexOf(column) === at ? column : labels.length;
  });
  return { lines: isHeading ? rest : grid, columns };
}

/** "Item › Name" also goes by "Item name", and by "Name" if no other column does. */
function columnNamed(heading: string, labels: readonly string[]): number {
  const isNamed = (label: string): boolean =>
    fold(label.replaceAll(STEP, ' ')) === fold(heading.replaceAll(STEP, ' '));
  const whole = labels.findIndex(isNamed);
  if (whole >= 0) return whole;
  const ends = labels.map((label) => label.split(STEP).at(-1) ?? '');
  return ends.filter(isNamed).length === 1 ? ends.findIndex(isNamed) : -1;
}
