import type { Item } from '../../payload/items/item.js';
import { NamedItem } from '../../payload/items/named-item.js';
import type { Survey } from '../survey.js';
import { isTable } from '../tables/is-table.js';

export interface Pick {
  readonly item: NamedItem;
  /** The group that a name is the name of. */
  readonly party?: Item | undefined;
  /** For a person's family name: the given name, which is read before it. */
  readonly lead?: NamedItem | undefined;
  /** For a row's amount: the codes that say what it is. */
  readonly notes?: readonly NamedItem[];
  /** For an amount with no unit: the one currency that its document names. */
  readonly currency?: NamedItem | undefined;
  /** Another value of the document has its label. */
  readonly hasNamesake?: boolean;
}

/** The values that are there, but for those of tables with several rows, and of later records. */
export function valuesIn(item: Item, survey: Survey, records = 1): NamedItem[] {
  if (item.concealed || !item.filled) return [];
  if (item instanceof NamedItem && item.kind === 'value') return item.text?.trim() ? [item] : [];
  if (item.kind !== 'repeat') {
    const parts = item.parts.filter((part) => !('use' in part) || !item.parent);
    return parts.flatMap((part) => valuesIn(part, survey, records));
  }
  const isApart = item.name === '' || (item.parts.length > 1 && isTable(item, survey));
  return isApart
    ? []
    : item.parts.slice(0, records).flatMap((row) => valuesIn(row, survey, records));
}

export function isInRow(item: Item): boolean {
  return item.ancestors.some(({ kind }) => kind === 'repeat');
}

/** What lies in a list that the document could do without is about that row alone. */
export function isAside(item: Item): boolean {
  return [item, ...item.ancestors].some(
    (each) => each.kind === 'repeat' && !each.mandatory && each.parts[0]?.kind !== 'value',
  );
}

export function isNeeded(item: Item): boolean {
  return [item, ...item.ancestors].every(({ mandatory }) => mandatory);
}

/** The outermost of several rows that it lies in. */
export function recordOf({ ancestors }: Item): Item | undefined {
  return ancestors.findLast(({ parent }) => parent?.kind === 'repeat' && parent.parts.length > 1);
}
