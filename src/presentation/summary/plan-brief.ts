import { means, plainWords } from '../../i18n/vocabulary.js';
import type { NamedItem } from '../../payload/items/named-item.js';
import { roleOf } from '../../rules/conventions/roles.js';
import { isNote } from '../notes/fill-note.js';
import { unitOf } from '../passes/join-attributes.js';
import type { Fact } from '../plan.js';
import type { Survey } from '../survey.js';
import {
  isBinary,
  isDate,
  isDecimal,
  isIdLike,
  isNameLike,
  isNumber,
  isProse,
  isWordy,
} from '../value-kinds.js';
import { isInRow, recordOf, valuesIn, type Pick } from './candidates.js';
import { pickFacts } from './pick-facts.js';
import { largestOf } from './pick-totals.js';
import { factsOf, planSummary } from './plan-summary.js';

const ENOUGH = 5;
const PLACES = ['street', 'city', 'postcode', 'country'] as const;
const SECRET = /^(?:pass(?:word|wort|phrase)|pwd|pin|secret|token|ssn|cvv|cvc)$/;

/**
 * What tells a document from others in a list, the most telling first. That is its summary, but a
 * list does not show the page, so a document that is too short to have a summary gets facts too.
 */
export function planBrief(survey: Survey, isDrawnByHost: (item: NamedItem) => boolean): Fact[] {
  if (survey.options.summary) return planSummary(survey).filter(({ item }) => item.value?.trim());
  if (!survey.root.source) return [];
  // A widget may mask a text, as that of an account does.
  const isMasked = (item: NamedItem): boolean =>
    roleOf(item) === 'account' || (!isDecimal(item) && !isDate(item) && isDrawnByHost(item));
  const mayBeListed = (item: NamedItem): boolean => isInPlainSight(item) && !isMasked(item);
  const values = valuesIn(survey.root, survey).filter(
    (item) => mayBeListed(item) && !isBinary(item),
  );
  const picks = withAmount(
    pickFacts(survey).filter(({ item }) => mayBeListed(item)),
    values,
  );
  const used = picks.flatMap(({ item, lead, currency, notes = [] }) => [
    ...[item, lead, currency, ...notes],
    unitOf(item, survey),
  ]);
  const others = values
    .filter((item) => !used.includes(item))
    .map((item) => ({ item, dullness: dullnessOf(item) }))
    .sort((a, b) => a.dullness - b.dullness)
    .slice(0, Math.max(ENOUGH - picks.length, 0))
    .map(({ item }): Pick => ({ item }));
  return factsOf(tellingFirst([...picks, ...others]), survey);
}

/** A total with no currency is known by its cents, but must not leave its row for being round. */
function withAmount(picks: Pick[], values: readonly NamedItem[]): Pick[] {
  if (picks.some(({ item }) => isDecimal(item))) return picks;
  const figures = values.filter(
    (item) => isDecimal(item) && dullnessOf(item) < 0 && !isIdLike(item) && !isInRow(item),
  );
  return figures.length > 0 ? [...picks, { item: largestOf(figures) }] : picks;
}

function isInPlainSight(item: NamedItem): boolean {
  const isSecret = plainWords(item.name).some((word) => SECRET.test(word));
  return item.visible && item.access?.own !== 'none' && !isSecret && !isNote(item);
}

/** Many tasks share a code, a place or a yes, and the start of a long text says little. */
function dullnessOf(item: NamedItem): number {
  if (item.type.builtIn === 'boolean') return 3;
  if (item.options || isProse(item)) return 2;
  if (PLACES.some((place) => means(item.name, place))) return 2;
  if (means(item.name, 'code') || [isNameLike, isDecimal].some((is) => is(item))) return -1;
  return isWordy(item) || isNumber(item) || isDate(item) || isIdLike(item) ? 0 : 1;
}

/** Who or what it is about, its number and its bottom line. */
function tellingFirst(picks: readonly Pick[]): Pick[] {
  const name = picks.find(({ item, party }) => party ?? isWordy(item));
  const id = picks.find(({ item }) => isIdLike(item));
  const amounts = picks.filter(({ item }) => isDecimal(item));
  const [first] = amounts;
  // Of totals the last is what is due, and of balances the closing one.
  const amount =
    amounts.findLast(
      (pick) =>
        first &&
        ('notes' in pick || ('currency' in pick && recordOf(pick.item) === recordOf(first.item))),
    ) ?? first;
  return [...new Set([name, id, amount, ...picks].flatMap((pick) => pick ?? []))];
}
