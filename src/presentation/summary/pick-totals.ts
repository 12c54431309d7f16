import { readableName } from '../../i18n/labels.js';
import { mentions, plainWords } from '../../i18n/vocabulary.js';
import type { Item } from '../../payload/items/item.js';
import { NamedItem } from '../../payload/items/named-item.js';
import { ROWS_SAMPLED } from '../census.js';
import { currencyScale, isCurrency } from '../passes/align-decimals.js';
import { unitOf } from '../passes/join-attributes.js';
import type { Survey } from '../survey.js';
import { isDecimal } from '../value-kinds.js';
import { isInRow, recordOf, valuesIn, type Pick } from './candidates.js';

const MOST_RECORDS = 3;
const FEWEST_TOTALS = 3;
const HIGHEST_RATE = 100;

/** For each record: its largest amount, and if that is in a group of totals, their bottom line. */
export function pickTotals(survey: Survey): Pick[] {
  const amounts = valuesIn(survey.root, survey, MOST_RECORDS).filter((item) =>
    isAmount(item, survey),
  );
  return [...new Set(amounts.map(recordOf))].flatMap((record) => {
    const own = amounts.filter((item) => recordOf(item) === record);
    const largest = largestOf(totalsAmong(own));
    const totals = own.filter(({ owner }) => owner === largest.owner);
    const last =
      totals.length >= FEWEST_TOTALS &&
      totals.findLast(({ mandatory, name }) => mandatory || mentions(name, 'due'));
    if (sizeOf(largest) === 0) return [];
    const picked = !last ? [largest] : sizeOf(last) === sizeOf(largest) ? [last] : [largest, last];
    const currency = onlyCurrencyIn(record ?? survey.root);
    return picked.map((item) => ({ item, currency }));
  });
}

/** A group of totals further down outweighs a larger amount, such as a limit or a sum insured. */
function totalsAmong(amounts: readonly NamedItem[]): readonly NamedItem[] {
  const later = amounts.slice(amounts.indexOf(largestOf(amounts)));
  const groups = [...new Set(later.map(({ owner }) => owner))]
    .filter((owner) => owner && !isInRow(owner))
    .map((owner) => amounts.filter((item) => item.owner === owner));
  return groups.find(({ length }) => length >= FEWEST_TOTALS) ?? amounts;
}

/** Of equals, one outside a row speaks for more of the document. */
export function largestOf(amounts: readonly NamedItem[]): NamedItem {
  const beats = (item: NamedItem, best: NamedItem): boolean =>
    sizeOf(item) === sizeOf(best) ? isInRow(best) && !isInRow(item) : sizeOf(item) > sizeOf(best);
  return amounts.reduce((best, item) => (beats(item, best) ? item : best));
}

function onlyCurrencyIn(item: Item): NamedItem | undefined {
  const codesIn = (each: Item): NamedItem[] => {
    if (each.concealed || !each.filled) return [];
    const inside = (
      each.kind === 'repeat' ? each.parts.slice(0, ROWS_SAMPLED) : each.parts
    ).flatMap(codesIn);
    return each instanceof NamedItem && currencyScale(each) !== undefined
      ? [each, ...inside]
      : inside;
  };
  const [first, ...others] = codesIn(item);
  return others.every(({ value }) => value === first?.value) ? first : undefined;
}

/** Only for comparing: what is shown is the text. */
function sizeOf({ text }: NamedItem): number {
  return Math.abs(Number(text)) || 0;
}

function isAmount(item: NamedItem, survey: Survey): boolean {
  // A row's plain "Amount" is that row's, and says nothing of the document.
  const isRows = item.owner?.parent?.kind === 'repeat' && plainWords(item.name).length < 2;
  return !isRows && isMoney(item, survey);
}

/** Money is a decimal in a currency, or one with no unit that has cents and is not a rate. */
export function isMoney(item: NamedItem, survey: Survey): boolean {
  if (!isDecimal(item)) return false;
  // One that is named after a currency is a conversion of another.
  if (isCurrency(readableName(item.name).split(' ').at(-1) ?? '')) return false;
  const unit = unitOf(item, survey);
  if (unit) return currencyScale(unit) !== undefined;
  const { fractionDigits, maxInclusive = Infinity } = item.type.facets;
  const hasCents = fractionDigits === 2 || /\.\d\d\s*$/.test(item.text ?? '');
  return hasCents && Number(maxInclusive) > HIGHEST_RATE;
}
