import type { Item } from '../../payload/items/item.js';
import type { NamedItem } from '../../payload/items/named-item.js';
import type { RepeatItem } from '../../payload/items/repeat-item.js';
import { calculate, decimalText, toDecimal } from '../../rules/expression/arithmetic.js';
import { compareDecimals, parseDecimal, type Decimal } from '../../xsd/values/decimal.js';
import { recordOf, valuesIn } from '../summary/candidates.js';
import { unitOf } from '../passes/join-attributes.js';
import type { Route, Sum } from '../plan.js';
import type { Survey } from '../survey.js';
import { isDecimal } from '../value-kinds.js';
import { cellOf } from './cells.js';
import type { Choice } from './column-kinds.js';

/** Fewer are added at a glance. More are not all on one page, and would cost a walk for each key. */
const ROWS = { fewest: 3, most: 250 };
const ZERO: Decimal = { units: 0n, scale: 0 };

/**
 * The columns whose sum the document itself states. Nothing else tells amounts that add up from
 * prices, balances, or debits among credits.
 */
export function summedColumns(
  list: RepeatItem,
  choices: readonly Choice[],
  survey: Survey,
): number[] {
  const { length } = list.parts;
  if (!survey.isDense || length < ROWS.fewest || length > ROWS.most) return [];
  if (!choices.some(({ item }) => isDecimal(item))) return [];
  const scope = recordOf(list) ?? survey.root;
  const stated = survey.settle('stated', scope, () => valuesIn(scope, survey).filter(isDecimal));
  return choices.flatMap((choice, at) => {
    const figures =
      stated.length > 0 && isDecimal(choice.item) && sumOf(list.parts, choice, () => undefined);
    const total = figures && toDecimal(figures.text);
    // One figure among zeros is its own sum by chance.
    if (!total || total.units === 0n || choice.cells.some((cell) => equals(cell, total))) return [];
    const units = stated
      .filter((item) => equals(item, total))
      .map((item) => unitOf(item, survey)?.value);
    const sum = units.length > 0 && sumOf(list.parts, choice, (cell) => unitOf(cell, survey));
    return sum && units.some((unit) => !unit || !sum.unit || unit === sum.unit) ? at : [];
  });
}

/** Undefined where a sum would mislead: units differ, or a figure is hidden or is no number. */
export function sumOf(
  rows: readonly Item[],
  column: { readonly route: Route },
  unitBeside: (cell: NamedItem) => NamedItem | undefined,
): Sum | undefined {
  if (rows.length > ROWS.most) return undefined;
  let total = ZERO;
  const units = new Set<string | undefined>();
  for (const row of rows) {
    const cell = cellOf(row, column);
    if (row.concealed || cell?.concealed || cell?.access?.own === 'none') return undefined;
    if (!cell?.value?.trim()) continue;
    const [figure, unit] = [toDecimal(cell.value), unitBeside(cell)];
    if (!figure || units.add(unit?.value).size > 1) return undefined;
    total = calculate('+', total, figure) ?? total;
  }
  // Without the zeros that the longest figure brought: the column's scale says how many to show.
  return { text: decimalText(parseDecimal(decimalText(total)) ?? total), unit: [...units][0] };
}

function equals({ text = '' }: NamedItem, total: Decimal): boolean {
  const figure = toDecimal(text);
  return !!figure && compareDecimals(figure, total) === 0;
}
