import type { Item } from '../../payload/items/item.js';
import { NamedItem } from '../../payload/items/named-item.js';
import { wayDown } from '../labels.js';
import { currencyScale, isDecimal } from '../passes/align-decimals.js';
import { areTwins, hasTwin } from '../passes/find-twins.js';
import { unitOf } from '../passes/join-attributes.js';
import type { Survey } from '../survey.js';
import { isTable } from '../tables/is-table.js';
import { isDate, isIdLike, isNameLike, isWordy } from '../value-kinds.js';

const MOST = { parties: 2, records: 3, depthOfName: 3, nameLength: 70, totalsInGroup: 3 };

export interface Pick {
  readonly item: NamedItem;
  /** The group that a name is the name of. */
  readonly party?: Item | undefined;
}

/** What a document is known by: its id and date, who it is between, and what it comes to. */
export function pickFacts(survey: Survey): Pick[] {
  const values = valuesIn(survey.root, survey, 1);
  const date = firstByNeed(values.filter(isDate), survey);
  const ids = values.filter(isIdLike);
  const beside = ids.filter((id) => id.owner === date?.owner && id.mandatory);
  const id = beside[0] ?? firstByNeed(ids, survey);
  const parties = partiesIn(survey.root, survey).slice(0, MOST.parties);
  const names = parties.length > 0 ? parties : titlesAmong(values, survey);
  const head = [id, date].flatMap((item) => (item ? { item } : []));
  return [...head, ...names, ...totalsIn(survey.root, survey).map((item) => ({ item }))];
}

/** The values that are there, but for those of tables with several rows, and of later records. */
function valuesIn(item: Item, survey: Survey, records: number): NamedItem[] {
  if (item.concealed || !item.filled) return [];
  if (item instanceof NamedItem && item.kind === 'value') return item.text?.trim() ? [item] : [];
  if (item.kind !== 'repeat')
    return item.parts.flatMap((part) =>
      'use' in part && item.parent ? [] : valuesIn(part, survey, records),
    );
  const isApart = item.name === '' || (item.parts.length > 1 && isTable(item, survey));
  return isApart
    ? []
    : item.parts.slice(0, records).flatMap((row) => valuesIn(row, survey, records));
}

/** The first that the document must have, or else the first. */
function firstByNeed(values: readonly NamedItem[], { root }: Survey): NamedItem | undefined {
  const isNeeded = (item: Item): boolean =>
    [item, ...item.ancestors].every((each) => each === root || each.mandatory);
  return values.find(isNeeded) ?? values[0];
}

/** Groups that have a twin beside them, each with its name. Those named nearest the top come first. */
function partiesIn(item: Item, survey: Survey): Pick[] {
  const groups = childGroups(item, survey);
  const found = groups.flatMap((party) => {
    const name = hasTwin(party, survey) && nameIn(party, survey);
    return name ? { item: name, party } : [];
  });
  const depthOf = ({ item: name, party }: Required<Pick>): number =>
    party ? wayDown(party, name).length : 0;
  const paired = found.filter((one) =>
    found.some((other) => other !== one && areTwins(one.party, other.party, survey)),
  );
  if (paired.length === 0)
    return groups.map((group) => partiesIn(group, survey)).find((picks) => picks.length > 0) ?? [];
  const nearest = [...paired].sort((a, b) => depthOf(a) - depthOf(b)).slice(0, MOST.parties);
  return paired.filter((pick) => nearest.includes(pick));
}

function childGroups(item: Item, survey: Survey): Item[] {
  const parts =
    item.kind === 'repeat' ? (isTable(item, survey) ? [] : item.parts.slice(0, 1)) : item.parts;
  return parts
    .filter((part) => part.kind !== 'value' && part.filled && !part.concealed)
    .flatMap((part) => (part.kind === 'group' ? part : childGroups(part, survey)));
}

function nameIn(party: Item, survey: Survey): NamedItem | undefined {
  const near = valuesIn(party, survey, 1).filter(
    (item) => isShortText(item) && wayDown(party, item).length <= MOST.depthOfName,
  );
  const [first] = near;
  // The name of a street or of a contact comes later, and further in, than the party's own.
  return near.find((item) => isNameLike(item) && item.owner === first?.owner) ?? first;
}

function titlesAmong(values: readonly NamedItem[], survey: Survey): Pick[] {
  const depthOf = (item: Item): number => wayDown(survey.root, item).length;
  return values
    .filter((item) => isNameLike(item) && isShortText(item))
    .sort((a, b) => Number(b.mandatory) - Number(a.mandatory) || depthOf(a) - depthOf(b))
    .filter((item, at, all) => all.findIndex(({ text }) => text === item.text) === at)
    .slice(0, MOST.parties)
    .map((item) => ({ item }));
}

function isShortText(item: NamedItem): boolean {
  return isWordy(item) && (item.text ?? '').trim().length <= MOST.nameLength;
}

/** For each record: its largest amount, and of a group of totals the one that must be there. */
function totalsIn(root: Item, survey: Survey): NamedItem[] {
  const recordOf = (item: Item): Item | undefined =>
    item.ancestors.findLast(({ parent }) => parent?.kind === 'repeat' && parent.parts.length > 1);
  const amounts = valuesIn(root, survey, MOST.records).filter((item) => isAmount(item, survey));
  return [...new Set(amounts.map(recordOf))].flatMap((record) => {
    const own = amounts.filter((item) => recordOf(item) === record);
    const size = ({ text }: NamedItem): number => Math.abs(Number(text));
    const largest = own.reduce((best, item) => (size(item) > size(best) ? item : best));
    const totals = own.filter(({ owner }) => owner === largest.owner);
    const [due, second] = totals.filter(({ mandatory }) => mandatory);
    const hasDue =
      due && !second && totals.length >= MOST.totalsInGroup && size(due) !== size(largest);
    return size(largest) > 0 ? (hasDue ? [largest, due] : [largest]) : [];
  });
}

/** Money is a decimal in a currency, or one with no unit that is written or typed with cents. */
function isAmount(item: NamedItem, survey: Survey): boolean {
  if (!isDecimal(item)) return false;
  const unit = unitOf(item, survey);
  if (unit) return currencyScale(unit) !== undefined;
  return item.type.facets.fractionDigits === 2 || /\.\d\d\s*$/.test(item.text ?? '');
}
