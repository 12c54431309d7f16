import { means, mentions, plainWords, type Meaning } from '../../i18n/vocabulary.js';
import { isEmptiable, isGroup } from '../../xsd/content/particle.js';
import { simpleContentOf } from '../../xsd/derivation.js';
import type { ElementDeclaration, Particle, Type } from '../../xsd/model.js';
import {
  childrenOfType,
  isForPeople,
  isGroupChild,
  nameOf,
  type Child,
} from './declared-children.js';

const FIRST_VALUES = 3;
/** What a person would first say of a party, a thing or a place. One child is taken for each. */
const TELLING = [
  'description',
  'address',
  'street',
  'city',
  'postcode',
  'country',
  'bank',
] as const;
/** What a line is about, though a schema seldom requires it. */
const MEASURES = ['quantity', 'price', 'amount'] as const;
/** Words that may stand beside a telling one without making it something else. */
const PLAIN =
  /^(?:full|legal|display|company|organi[sz]ation|postal|pstl|name|nm|code|cd|zone|unit|invoiced|ordered)$/;

/** The optional children that an empty element starts with, so that it has something to fill in. */
export function startersOf(declaration: ElementDeclaration, type: Type): Child[] {
  const particle = type.kind === 'complex' ? type.content.particle : undefined;
  const children = childrenOfType(type).filter(isForPeople);
  const own = plainWords(declaration.name.local);
  const names = namesAmong(children, own);
  const due = children.filter((child) => isDate(child) && mentions(nameOf(child), 'due'));
  if (!particle || asksForEntry(particle)) {
    // A bare "Name" in what is known by a required group, as an account is, is only a nickname.
    const hasOwnValue = children.some((child) => child.min > 0 && !isGroupChild(child));
    const isWanted = (child: Child): boolean =>
      !isGroupChild(child) && (hasOwnValue || plainWords(nameOf(child)).length > 1);
    return [...names.filter(isWanted), ...due.slice(0, 1)];
  }

  const groups = children.filter(isGroupChild);
  // The Party in a SupplierParty is what the rest of it is about.
  const core = groups.find((child) =>
    own.join(' ').endsWith(` ${plainWords(nameOf(child)).join(' ')}`),
  );
  if (core) return [core];

  const telling = [...names, ...TELLING.flatMap((each) => plainly(each, children, own) ?? [])];
  if (telling.length > 0) return telling;
  const values = children.filter(isTypedIn).slice(0, FIRST_VALUES);
  return values.length > 0
    ? values
    : (groups.length > 0 ? groups : childrenOfType(type)).slice(0, 1);
}

/** A line's quantity, price and amount, and with those its description. */
export function measuresOf({ name }: ElementDeclaration, type: Type): Child[] {
  const [children, own] = [childrenOfType(type), plainWords(name.local)];
  const measures = MEASURES.flatMap((each) => plainly(each, children, own) ?? []);
  const description = measures.length > 1 ? plainly('description', children, own) : undefined;
  return description ? [description, ...measures] : measures;
}

/** Its name, or the two parts of a person's, or else its title. */
export function namesAmong(children: readonly Child[], own: readonly string[] = []): Child[] {
  const [given, family] = [
    plainly('givenName', children, own),
    plainly('familyName', children, own),
  ];
  const whole = plainly(
    'name',
    children.filter((each) => each !== given && each !== family),
    own,
  );
  const names = [given, family, whole].flatMap((child) => child ?? []);
  return names.length > 0 ? names : [plainly('title', children, own) ?? []].flat();
}

export function asksForEntry(particle: Particle): boolean {
  if (isEmptiable(particle)) return false;
  if (isGroup(particle)) return particle.kind === 'choice' || particle.parts.some(asksForEntry);
  return particle.kind === 'any' || !particle.element.preset?.fixed;
}

/** The first child that has this meaning and says little else. In an Item, an ItemName is just a Name. */
function plainly(
  meaning: Meaning,
  children: readonly Child[],
  own: readonly string[],
): Child | undefined {
  return children.find((child) => {
    const words = plainWords(nameOf(child));
    const others = words.filter((word) => !PLAIN.test(word) && !own.includes(word));
    return mentions(nameOf(child), meaning) && others.every((word) => means(word, meaning));
  });
}

function isDate({ element }: Child): boolean {
  return /^date/.test(simpleContentOf(element.type)?.builtIn ?? '');
}

function isTypedIn({ element }: Child): boolean {
  const text = simpleContentOf(element.type);
  return text !== undefined && text.builtIn !== 'boolean' && text.builtIn !== 'base64Binary';
}
