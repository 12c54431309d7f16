import { isCurrencyCode } from '../entry/currency.js';
import type { Item } from '../payload/items/item.js';
import type { NamedItem } from '../payload/items/named-item.js';
import { ROWS_SAMPLED } from './census.js';
import { cellOf, routeTo } from './tables/cells.js';

/**
 * What a blank unit most likely is: the one that its whole column has, or else the one
 * currency that the document's other amounts are in.
 */
export function usualTextOf(unit: NamedItem): string | undefined {
  const { ancestors } = unit;
  const row = ancestors.find((each) => each.kind === 'group' && each.parent?.kind === 'repeat');
  const route = row && routeTo(row, unit);
  const column = new Set(
    route && row.parent?.parts.flatMap((each) => cellOf(each, { route })?.value || []),
  );
  const [only, second] = column.size > 0 ? column : currenciesIn(ancestors.at(-1) ?? unit, unit);
  const isLent = only && !second && unit.accepts(only);
  return isLent ? only : undefined;
}

function currenciesIn(item: Item, unit: NamedItem, found = new Set<string>()): Set<string> {
  if (item.concealed || !item.filled) return found;
  if (item.name === unit.name && isCurrencyCode(item.value ?? '')) found.add(item.value ?? '');
  const parts = item.kind === 'repeat' ? item.parts.slice(0, ROWS_SAMPLED) : item.parts;
  for (const part of parts) currenciesIn(part, unit, found);
  return found;
}
