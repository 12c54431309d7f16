import { ElementItem } from '../../payload/items/element-item.js';
import type { Item } from '../../payload/items/item.js';
import { RepeatItem } from '../../payload/items/repeat-item.js';
import { ROWS_SAMPLED } from '../census.js';
import { isLine } from '../passes/merge-wrappers.js';

import type { Survey } from '../survey.js';
import { candidatesOf } from './cells.js';

/** A few rows that each hold this much are documents of their own, and read better as sections. */
const DOCUMENT = { mostRows: 12, values: 45, valuesWithList: 24 };

/** Once a table, a list stays one for as long as it has a row. */
export function isTable(item: Item, survey: Survey): boolean {
  if (!(item instanceof RepeatItem) || survey.isTree || item.parts.length === 0) return false;
  const rows = item.parts.slice(0, ROWS_SAMPLED);
  const [first] = rows;
  if (!first || first.kind === 'value' || item.particle.kind === 'any') return false;
  const layout = survey.layoutOf(first);
  if (rows.some((row) => survey.isHosts(row) || survey.layoutOf(row) !== layout)) return false;
  // The names at the top of a row's layout are its columns. One of sections alone asks for no table.
  if (layout) return layout.some((entry) => typeof entry === 'string');

  const verdict = survey.settle('table', item, () => ({ isTable: false }));
  return (verdict.isTable ||= suitsTable(item, rows, survey));
}

function suitsTable(list: RepeatItem, rows: readonly Item[], survey: Survey): boolean {
  const isMixed = (row: Item): boolean => row instanceof ElementItem && row.content.mixed === true;
  if (rows.some((row) => row.folded || isMixed(row))) return false;
  const hasCells = (): boolean => rows.some((row) => candidatesOf(row, survey).length > 0);
  if (!survey.isDense) return list.particle.kind !== 'choice' && hasCells();
  if (isLine(list, survey)) return false;

  const counts = rows.map((row) => survey.census(row));
  const values = counts.reduce((sum, each) => sum + each.values, 0) / rows.length;
  const holdsList = counts.some(({ hasRecords }) => hasRecords);
  if (rows.length === 1 && (holdsList || !survey.census(list).hasMainList)) return false;
  // A table of one row that is most of the page would hide the page.
  const isAll = values >= DOCUMENT.valuesWithList && values * 2 > survey.census(survey.root).values;
  if (rows.length === 1 && isAll && list.filled) return false;
  const isDocument = values >= (holdsList ? DOCUMENT.valuesWithList : DOCUMENT.values);
  return !(isDocument && list.parts.length <= DOCUMENT.mostRows) && hasCells();
}
