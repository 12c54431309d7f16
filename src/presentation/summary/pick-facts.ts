import { means, mentions, type Meaning } from '../../i18n/vocabulary.js';
import type { NamedItem } from '../../payload/items/named-item.js';
import type { Survey } from '../survey.js';
import { isDate, isIdLike, isProse, isWordy } from '../value-kinds.js';
import { isInRow, isNeeded, recordOf, valuesIn, type Pick } from './candidates.js';
import { pickNames } from './pick-names.js';
import { pickRowAmounts } from './pick-row-amounts.js';
import { pickTotals } from './pick-totals.js';

/** What a document is known by: its id and dates, who it is between, and what it comes to. */
export function pickFacts(survey: Survey): Pick[] {
  const values = valuesIn(survey.root, survey);
  const dates = values.filter(isDate);
  const date = mostNeeded(dates);
  const ids = values.filter(isIdLike);
  const near = ids.filter(({ owner }) => owner === date?.owner);
  const id =
    near.find(({ mandatory }) => mandatory) ??
    (ids.some(isNeeded) ? undefined : near.find(({ name }) => means(name, 'code'))) ??
    mostNeeded(ids);
  const head = [id, date, date && secondDate(date, dates)].flatMap((item) => {
    const hasNamesake = values.some((other) => other !== item && other.name === item?.name);
    return item ? { item, hasNamesake } : [];
  });
  const totals = pickTotals(survey);
  const ofRows = totals.length > 0 ? [] : pickRowAmounts(survey);
  // Two amounts with their codes take the room of a second name.
  const names = pickNames(values, survey).slice(0, ofRows.length > 1 ? 1 : undefined);
  const hasRoom = totals.length + ofRows.length === 0;
  const title = hasRoom ? values.find((item) => isSubject(item, names)) : undefined;
  return [...head, ...(title ? [{ item: title }] : []), ...names, ...totals, ...ofRows];
}

/** With no amounts to go by, what the document is about: a title that it must have. */
function isSubject(item: NamedItem, names: readonly Pick[]): boolean {
  const isTitle = !item.owner?.parent && item.mandatory && means(item.name, 'title');
  return isTitle && isWordy(item) && !isProse(item) && names.every(({ party }) => party);
}

/** The first that the document must have, if possible not in a row, or else the first. */
function mostNeeded(values: readonly NamedItem[]): NamedItem | undefined {
  const needed = values.filter(isNeeded);
  return needed.find((item) => !isInRow(item)) ?? needed[0] ?? values[0];
}

/** The end of the period that the first date starts, or the day that something is due or paid. */
function secondDate(first: NamedItem, dates: readonly NamedItem[]): NamedItem | undefined {
  const others = dates.filter((item) => item !== first && !recordOf(item));
  const find = (meaning: Meaning, among = others): NamedItem | undefined =>
    among.find(({ name }) => mentions(name, meaning));
  const beside = others.filter(({ owner }) => owner === first.owner);
  const end = mentions(first.name, 'start') ? find('end', beside) : undefined;
  return end ?? find('due') ?? find('payment');
}
