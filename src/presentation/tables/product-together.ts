import type { Item } from '../../payload/items/item.js';
import { isNumber } from '../value-kinds.js';
import { cellOf } from './cells.js';
import type { Choice } from './column-kinds.js';

/** Half a cent, for rounding. */
const TOLERANCE = 0.0051;

/** Where one column times another gives a third, as with a quantity and a price, they stand in that order. */
export function productTogether(columns: readonly Choice[], rows: readonly Item[]): Choice[] {
  const numbers = columns.filter(({ item }) => isNumber(item));
  const figures = new Map(
    numbers.map((column) => [column, rows.map((row) => Number(cellOf(row, column)?.text))]),
  );
  const holds = (...three: Choice[]): boolean => {
    const [a = [], b = [], c = []] = three.map((column) => figures.get(column));
    const fits = a.map(
      (factor, at) => Math.abs(factor * (b[at] ?? NaN) - (c[at] ?? NaN)) < TOLERANCE,
    );
    // Ones and zeros fit by chance.
    const isTelling = a.some(
      (factor, at) =>
        fits[at] && ![0, 1].includes(Math.abs(factor)) && c[at] !== factor && c[at] !== 0,
    );
    return isTelling && fits.filter(Boolean).length * 2 > rows.length;
  };
  const sum = numbers
    .flatMap((a, at) =>
      numbers.slice(at + 1).flatMap((b) => numbers.map((c) => [a, b, c] as const)),
    )
    .find((three) => new Set(three).size === three.length && holds(...three));
  if (!sum) return [...columns];
  const others = columns.filter((column) => !sum.includes(column));
  const at = columns.findIndex((column) => sum.includes(column));
  return [...others.slice(0, at), ...sum, ...others.slice(at)];
}
