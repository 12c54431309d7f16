import { mentions } from '../../i18n/vocabulary.js';
import type { Item } from '../../payload/items/item.js';
import { NamedItem } from '../../payload/items/named-item.js';
import { wayDown } from '../labels.js';
import { unitOf } from '../passes/join-attributes.js';
import type { Survey } from '../survey.js';
import { isDate, isNumber } from '../value-kinds.js';
import type { Pick } from './candidates.js';
import { isMoney } from './pick-totals.js';

const MOST = { rows: 6, shown: 2, notes: 3, code: 12 };

/**
 * A document with no total may have a short required list of kinds of amount, such as balances or
 * rates. Each comes with the codes of its row, as a debit must not pass for a credit.
 */
export function pickRowAmounts(survey: Survey, item: Item = survey.root): Pick[] {
  if (item.concealed || !item.filled || !item.mandatory) return [];
  if (item.kind === 'repeat' && item.parts.length <= MOST.rows) {
    const picks = item.parts.slice(0, MOST.shown).map((row) => amountOf(row, survey));
    if (picks.every((pick) => pick !== undefined)) return picks;
  }
  for (const part of item.kind === 'repeat' ? item.parts.slice(0, 1) : item.parts) {
    const picks = pickRowAmounts(survey, part);
    if (picks.length > 0) return picks;
  }
  return [];
}

function amountOf(row: Item, survey: Survey): Pick | undefined {
  const values = singlesIn(row);
  const [item, second] = values.filter((each) => isMoney(each, survey));
  if (!item || second) return undefined;
  const isCode = (each: NamedItem): boolean =>
    !isNumber(each) && !isDate(each) && (each.text?.length ?? 0) <= MOST.code;
  const isAskedFor = (each: NamedItem): boolean =>
    wayDown(row, each).every((step) => step.mandatory || step === item);
  const notes = values.filter(
    (each) => each !== unitOf(item, survey) && isCode(each) && isAskedFor(each),
  );
  const isKind = (each: NamedItem): boolean =>
    wayDown(row, each).some(({ name }) => mentions(name, 'kind'));
  return notes.some(isKind) ? { item, notes: notes.slice(0, MOST.notes) } : undefined;
}

function singlesIn(item: Item): NamedItem[] {
  const inside = item.parts
    .filter((part) => part.filled && !part.concealed && part.kind !== 'repeat')
    .flatMap(singlesIn);
  return item instanceof NamedItem && item.kind === 'value' ? [item, ...inside] : inside;
}
