import { readableName } from '../../i18n/labels.js';
import { isEmptiable, isGroup, leavesOf } from '../../xsd/content/particle.js';
import { simpleContentOf } from '../../xsd/derivation.js';
import type { ElementDeclaration, Particle, Type } from '../../xsd/model.js';
import type { Sketch } from './sketch.js';

const FIRST_VALUES = 3;
/** What a person would first say of a party, a thing or a place. One child is taken for each. */
const TELLING = [
  /^(?:(?:full|legal|display|company|organi[sz]ation) )?(?:name|nm|title)$/,
  /^(?:description|desc)$/,
  /^(?:postal )?address$/,
  /^street(?: name| ?1)?$/,
  /^(?:city|town)(?: name)?$/,
  /^(?:post(?:al)?|zip) ?(?:code|zone)?$/,
  /^country(?: code)?$/,
];

/** What a line is about, though a schema seldom requires it. */
const MEASURE = /^(?:(?:invoiced |ordered )?(?:quantity|qty)|(?:unit )?price|amount|amt)$/;

const known = new WeakMap<ElementDeclaration, Map<Type, Sketch>>();

/** The optional children that an empty element starts with, if it would otherwise have no input. */
export function startersOf(declaration: ElementDeclaration, type: Type): Sketch {
  const byType = known.get(declaration) ?? new Map<Type, Sketch>();
  const sketch =
    byType.get(type) ??
    new Map(choose(declaration, type).map(({ name }) => [name.local, new Map()]));
  known.set(declaration, byType.set(type, sketch));
  return sketch;
}

export function isMeasure({ name }: { readonly name: string }): boolean {
  return MEASURE.test(readableName(name).toLowerCase());
}

function choose(declaration: ElementDeclaration, type: Type): ElementDeclaration[] {
  const particle = type.kind === 'complex' ? type.content.particle : undefined;
  if (!particle || asksForEntry(particle)) return [];
  const children = leavesOf(particle).flatMap((leaf) =>
    leaf.kind === 'element' && leaf.max > 0 && !leaf.element.preset?.fixed ? leaf.element : [],
  );
  const own = wordsOf(declaration);
  const groups = children.filter((child) => !simpleContentOf(child.type));
  // The Party in a SupplierParty is what the rest of it is about.
  const core = groups.find((child) => own.endsWith(` ${wordsOf(child)}`));
  if (core) return [core];

  const telling = TELLING.flatMap(
    (words) => children.find((child) => namesOf(child, own).some((name) => words.test(name))) ?? [],
  );
  if (telling.length > 0) return telling;
  const values = children.filter(isTypedIn).slice(0, FIRST_VALUES);
  return values.length > 0 ? values : (groups.length > 0 ? groups : children).slice(0, 1);
}

function asksForEntry(particle: Particle): boolean {
  if (isEmptiable(particle)) return false;
  if (isGroup(particle)) return particle.kind === 'choice' || particle.parts.some(asksForEntry);
  return particle.kind === 'any' || !particle.element.preset?.fixed;
}

function isTypedIn({ type }: ElementDeclaration): boolean {
  const text = simpleContentOf(type);
  return text !== undefined && text.builtIn !== 'boolean' && text.builtIn !== 'base64Binary';
}

function wordsOf({ name }: ElementDeclaration): string {
  return readableName(name.local).toLowerCase();
}

/** In an Item, an ItemName is also just a Name. */
function namesOf(child: ElementDeclaration, owner: string): string[] {
  const name = wordsOf(child);
  const [first = '', ...rest] = name.split(' ');
  return owner.split(' ').includes(first) ? [name, rest.join(' ')] : [name];
}
