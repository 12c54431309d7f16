import type { Item } from '../../payload/items/item.js';
import type { Survey } from '../survey.js';
import { isTable } from '../tables/is-table.js';
import { areTwins } from './find-twins.js';
import { isNumber } from './join-attributes.js';
import { isLine } from './merge-wrappers.js';

/** About what fills a screen and a half. */
const MOST_VALUES_BEFORE_TABLE = 60;

/**
 * A loose field after a section would seem to belong to it, so a group's own fields come first.
 * Numbers after a table stay there, as they are its totals.
 */
export function fieldsFirst(parts: readonly Item[], survey: Survey): Item[] {
  const [fields, others]: [Item[], Item[]] = [[], []];
  for (const part of parts) {
    const last = others.at(-1);
    const isTotal = last && isNumber(part) && (isNumber(last) || isTable(last, survey));
    (isLine(part, survey) && !isTotal ? fields : others).push(part);
  }
  return [...fields, ...others];
}

/** The main table, if it is far down, moves up to follow the parties, or else the fields. */
export function mainTableEarly(parts: readonly Item[], survey: Survey): readonly Item[] {
  const valuesIn = (item: Item): number => survey.census(item).values;
  const main = parts
    .filter((part) => survey.census(part).hasMainList && part.kind === 'repeat' && part.mandatory)
    .sort((a, b) => valuesIn(b) - valuesIn(a))[0];
  if (!main) return parts;
  const before = parts.slice(0, parts.indexOf(main));
  const isFar = survey.settle(
    'far',
    main,
    () => before.reduce((sum, part) => sum + valuesIn(part), 0) > MOST_VALUES_BEFORE_TABLE,
  );
  if (!isFar) return parts;
  const isSecondTwin = (part: Item, at: number): boolean =>
    at > 0 && !isLine(part, survey) && areTwins(before[at - 1] ?? part, part, survey);
  const twin = before.findIndex(isSecondTwin);
  const to = twin >= 0 ? twin + 1 : before.findIndex((part) => !isLine(part, survey));
  if (to < 0) return parts;
  const rest = parts.filter((part) => part !== main);
  return [...rest.slice(0, to), main, ...rest.slice(to)];
}
