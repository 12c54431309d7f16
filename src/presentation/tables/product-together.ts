import { means, mentions } from '../../i18n/vocabulary.js';
import type { Item } from '../../payload/items/item.js';
import { isNumber } from '../value-kinds.js';
import { cellOf } from './cells.js';
import { isCounter, type Choice } from './column-kinds.js';

/** Half a cent, for rounding. */
const TOLERANCE = 0.0051;

/** Where one column times another gives a third, as with a quantity and a price, they stand in that order. */
export function productTogether(columns: readonly Choice[], rows: readonly Item[]): Choice[] {
  const numbers = columns.filter(
    (column, at) => isNumber(column.item) && !(at === 0 && isCounter(column)),
  );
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
  const proven = numbers
    .flatMap((a, at) =>
      numbers.slice(at + 1).flatMap((b) => numbers.map((c) => [a, b, c] as const)),
    )
    .find((three) => new Set(three).size === three.length && holds(...three));
  const sum: readonly Choice[] | undefined = proven ?? byName(numbers);
  if (!sum) return [...columns];
  const others = columns.filter((column) => !sum.includes(column));
  const at = columns.findIndex((column) => sum.includes(column));
  return [...others.slice(0, at), ...sum, ...others.slice(at)];
}

/** With no figures to go by, as in a new table. */
function byName(numbers: readonly Choice[]): Choice[] | undefined {
  const quantity = numbers.find(({ item }) => means(item.name, 'quantity'));
  const price = numbers.find(({ item }) => mentions(item.name, 'price'));
  const amount = numbers.find(
    (each) =>
      each !== price && (means(each.item.name, 'amount') || mentions(each.item.name, 'price')),
  );
  return quantity && price && (amount ? [quantity, price, amount] : [quantity, price]);
}
