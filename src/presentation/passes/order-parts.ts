import type { Item } from '../../payload/items/item.js';
import type { Survey } from '../survey.js';
import { isTable } from '../tables/is-table.js';
import { isDecimal, isNumber } from '../value-kinds.js';
import { areTwins } from './find-twins.js';

import { isChoiceOfLines, isLine, isNameInParts, soleChild } from './merge-wrappers.js';

/** About what fills a screen and a half. */
const MOST_VALUES_BEFORE_TABLE = 60;

/** So many fields after a section are a topic of their own. */
const FEWEST_IN_A_RUN = 5;

/**
 * A few loose fields after a section would seem to belong to it, so they join the group's first
 * ones, where prose comes last. Numbers after a table stay there, as they are its totals.
 */
export function fieldsFirst(parts: readonly Item[], survey: Survey, isTop: boolean): Item[] {
  const [fields, prose, others]: [Item[], Item[], Item[]] = [[], [], []];
  const totals = parts.filter((part) => isLoneTotal(part, parts, survey));
  parts.forEach((part, at) => {
    if (totals.includes(part)) return;
    const stays = (): boolean =>
      survey.settle('stays', part, () => staysPut(parts, at, others, survey));
    const isField =
      isLine(part, survey) || isChoiceOfLines(part, survey) || isNameInParts(part, survey);
    const isTopic = isTop && others.length > 0 && fields.length > 0 && stays();
    if (!isField || isTopic || isTotal(part, others, survey)) others.push(part);
    else (survey.census(part).prose > 0 ? prose : fields).push(part);
  });
  return [...fields, ...prose, ...others, ...totals];
}

/** A group of totals that is down to one amount still belongs under the lines. */
function isLoneTotal(part: Item, parts: readonly Item[], survey: Survey): boolean {
  if (part.kind !== 'group' || !part.mandatory) return false;
  return survey.settle('lone total', part, () => {
    const only = soleChild(part, survey);
    const isAfter = (other: Item): boolean =>
      other.kind === 'repeat' && survey.census(other).hasMainList;
    return !!only && isDecimal(only) && parts.some(isAfter);
  });
}

function isTotal(part: Item, before: readonly Item[], survey: Survey): boolean {
  const last = before.at(-1);
  return !!last && isNumber(part) && (isNumber(last) || isTable(last, survey));
}

function staysPut(
  parts: readonly Item[],
  at: number,
  kept: readonly Item[],
  survey: Survey,
): boolean {
  const previous = parts[at - 1];
  if (previous && isLine(previous, survey)) return kept.at(-1) === previous;
  const next = parts.slice(at, at + FEWEST_IN_A_RUN);
  return next.length === FEWEST_IN_A_RUN && next.every(({ kind }) => kind === 'value');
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
