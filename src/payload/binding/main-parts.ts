import { plainWords } from '../../i18n/vocabulary.js';
import type { Type } from '../../xsd/model.js';
import {
  childrenOfType,
  isForPeople,
  isGroupChild,
  nameOf,
  type Child,
} from './declared-children.js';
import { asksForEntry, measuresOf, namesAmong } from './starters.js';

const FIRST_GROUPS = 4;
/** Fewer are as likely a fee or a tax as what a document is about. */
const FEWEST_MEASURES = 2;

/**
 * The other party, which a document would be odd without, though its schema leaves it optional.
 * `around` is the type that holds this one as a row.
 */
export function otherPartiesOf(type: Type, around: Type | undefined): Child[] {
  const groups = groupsOf(type);
  return [...groups.filter(followsItsLike), ...oppositesOf(groups, around)];
}

/** The first list of quantities and prices, unless one is required anyway. */
export function linesOf(type: Type): Child[] {
  const lines = groupsOf(type).filter(isLines);
  return lines.some(({ min }) => min > 0) ? [] : lines.slice(0, 1);
}

/** For a document that requires nothing: its first sections, and before others those with a name. */
export function firstPartsOf(type: Type): Child[] {
  const particle = type.kind === 'complex' ? type.content.particle : undefined;
  if (!particle || asksForEntry(particle)) return [];
  const groups = groupsOf(type);
  const isThird = ({ element }: Child, at: number): boolean =>
    groups.slice(0, at).filter((other) => other.element.type === element.type).length > 1;
  const few = groups.filter((child, at) => !isThird(child, at));
  return [...new Set([...few.filter(isNamed), ...few])].slice(0, FIRST_GROUPS);
}

function groupsOf(type: Type): Child[] {
  return childrenOfType(type).filter((child) => isGroupChild(child) && isForPeople(child));
}

/** A list with quantities and prices, or the group that is there to hold one. */
function isLines(child: Child): boolean {
  const isList = ({ element, max }: Child): boolean =>
    max > 1 && measuresOf(element, element.type).length >= FEWEST_MEASURES;
  const holdsList = (): boolean =>
    childrenOfType(child.element.type).some((each) => each.min > 0 && isList(each));
  return child.max > 1 ? isList(child) : holdsList();
}

function isNamed({ element }: Child): boolean {
  return namesAmong(childrenOfType(element.type), plainWords(element.name.local)).length > 0;
}

/** A customer straight after the supplier that is required. */
function followsItsLike(child: Child, at: number, all: readonly Child[]): boolean {
  const before = all[at - 1];
  if (!before || before.min === 0 || child.max > 1 || !areAlike(before, child)) return false;
  const isPaired = all.some(
    (other) => other !== before && other.min > 0 && areAlike(before, other),
  );
  return !isPaired && !nameOf(child).includes(nameOf(before));
}

function areAlike(one: Child, other: Child): boolean {
  const [a = [], b = []] = [one, other].map((child) => plainWords(nameOf(child)));
  const isOfAKind =
    one.element.type === other.element.type || (a.length > 1 && a.at(-1) === b.at(-1));
  return isOfAKind && isNamed(one) && isNamed(other);
}

/** A payment that must name a debtor has rows that may name a creditor: the plainest of that type. */
function oppositesOf(groups: readonly Child[], around: Type | undefined): Child[] {
  const required = around ? groupsOf(around).filter(({ min, max }) => min > 0 && max === 1) : [];
  return required.filter(isNamed).flatMap(({ element: { type } }) =>
    groups
      .filter(({ element, max }) => element.type === type && max === 1)
      .sort((a, b) => nameOf(a).length - nameOf(b).length)
      .slice(0, 1),
  );
}
