import type { Item } from '../../payload/items/item.js';
import type { NamedItem } from '../../payload/items/named-item.js';
import type { Survey } from '../survey.js';
import { isDate, isIdLike } from '../value-kinds.js';
import { isInRow, valuesIn, type Pick } from './candidates.js';
import { pickNames } from './pick-names.js';
import { pickTotals } from './pick-totals.js';

/** What a document is known by: its id and date, who it is between, and what it comes to. */
export function pickFacts(survey: Survey): Pick[] {
  const values = valuesIn(survey.root, survey);
  const date = mostNeeded(values.filter(isDate));
  const ids = values.filter(isIdLike);
  const id =
    ids.find(({ owner, mandatory }) => mandatory && owner === date?.owner) ?? mostNeeded(ids);
  const head = [id, date].flatMap((item) => {
    const hasNamesake = values.some((other) => other !== item && other.name === item?.name);
    return item ? { item, hasNamesake } : [];
  });
  return [...head, ...pickNames(values, survey), ...pickTotals(survey)];
}

/** The first that the document must have, if possible not in a row, or else the first. */
function mostNeeded(values: readonly NamedItem[]): NamedItem | undefined {
  const isNeeded = (item: Item): boolean =>
    [item, ...item.ancestors].every(({ mandatory }) => mandatory);
  const needed = values.filter(isNeeded);
  return needed.find((item) => !isInRow(item)) ?? needed[0] ?? values[0];
}
