import { isCurrencyCode } from '../../entry/currency.js';
import { means } from '../../i18n/vocabulary.js';
import type { Item } from '../../payload/items/item.js';
import { wayDown } from '../labels.js';
import type { Survey } from '../survey.js';
import { isDecimal, isNameLike, isWordy } from '../value-kinds.js';
import { kindOfColumn, type Choice } from './column-kinds.js';

const RARE = 0.3;
/** The one expense among hours worked must still show its amount. */
const LEAST_FILL_OF_AMOUNTS = 0.6;
const WORTH = {
  amount: 2.5,
  date: 1.5,
  moment: 1.5,
  number: 0.5,
  text: 0.5,
  code: 0.5,
  flag: 0,
  prose: -1,
};

/** Higher for what most rows have, what varies, what is required, and what is near the row's top. */
export function scoreOf(choice: Choice, rows: readonly Item[], survey: Survey): number {
  const { item, row, cells } = choice;
  const way = wayDown(row, item);
  const texts = cells.flatMap(({ text }) => text ?? []);
  const variety = rows.length > 1 ? Math.max(new Set(texts).size - 1, 0) / (rows.length - 1) : 0;
  const kind = kindOfColumn(choice, survey);
  const fill = fillOf(choice, rows);
  return (
    (kind === 'amount' && fill > 0 ? Math.max(fill, LEAST_FILL_OF_AMOUNTS) : fill) * 4 +
    (variety === 0 && rows.length > 2 ? -1.5 : variety * 1.5) +
    (kind === 'number' && isDecimal(item) ? 2 : WORTH[kind]) +
    (means(item.name, 'note') ? -1.5 : 0) +
    (way.every(({ mandatory }) => mandatory) ? 1 : 0) +
    (item.mandatory || choice.route.some(({ tag }) => tag) ? 0.5 : 0) -
    way.length * 0.6
  );
}

/** The column that says in words what each row is. */
export function titleColumn(all: readonly Choice[], rows: readonly Item[]): Choice | undefined {
  const worded = ({ cells, item }: Choice): number => {
    const distinct = new Set(cells.filter(isWordy).map(({ text }) => text)).size / rows.length;
    const isNamed = isNameLike(item) || means(item.name, 'description');
    return (
      distinct +
      (isNamed ? (distinct || !item.filled ? 0.6 : 0) + Number(isNameLike(item)) / 10 : 0)
    );
  };
  const [best] = [...all].sort((a, b) => worded(b) - worded(a));
  return best && worded(best) > 0.55 ? best : undefined;
}

/** Mostly a gap. Money is worth a column all the same, and so is what a new table waits for. */
export function isGap(choice: Choice, rows: readonly Item[]): boolean {
  const { item, route, cells } = choice;
  const fill = fillOf(choice, rows);
  if (route.some(({ tag }) => tag) && cells.length < 2) return true;
  if (fill === 0) return route.length > 1 && rows.some((row) => 'source' in row && !!row.source);
  return fill <= RARE && !(isDecimal(item) && item.parts.length > 0);
}

/** The same tick all the way down. */
export function isSameTick(choice: Choice, rows: readonly Item[]): boolean {
  const { item, cells } = choice;
  const isFull = item.type.builtIn === 'boolean' && fillOf(choice, rows) === 1;
  return isFull && cells.every(({ text }) => text === item.text);
}

/** Another column again: in a second currency, or with the same texts under the same name. */
export function isEcho(choice: Choice, all: readonly Choice[]): boolean {
  const { item, cells, route } = choice;
  return all.some((other, at) => {
    if (other === choice || !item.name.startsWith(other.item.name)) return false;
    if (isCurrencyCode(item.name.slice(other.item.name.length))) return true;
    const isFirst =
      item.owner === other.item.owner ||
      other.route.length < route.length ||
      (other.route.length === route.length && at < all.indexOf(choice));
    const isSame = cells.every(({ text }, row) => !text || text === other.cells[row]?.text);
    return isFirst && isSame && cells.some(({ text }) => text) && !route.some(({ tag }) => tag);
  });
}

function fillOf({ cells }: Choice, rows: readonly Item[]): number {
  return cells.filter((cell) => cell.filled && !cell.concealed).length / rows.length;
}
