import { expanded, sameName, type Name } from '../../xml/names.js';
import type { XmlAttribute, XmlElement } from '../../xml/tree.js';
import { anySimpleType, anyType, laxWildcard } from '../../xsd/built-ins.js';
import { matchContent } from '../../xsd/content/match-content.js';
import { isEmptiable, isGroup, type Occurrence } from '../../xsd/content/particle.js';
import { placeContent } from '../../xsd/content/place-content.js';
import type { ComplexType, GroupParticle, Particle, Wildcard } from '../../xsd/model.js';
import type { Components } from '../../xsd/schema.js';
import { allowsNamespace } from '../../xsd/wildcard.js';
import { AttributeItem } from '../items/attribute-item.js';
import { ChoiceItem } from '../items/choice-item.js';
import { ElementItem, type ElementOrigin } from '../items/element-item.js';
import type { Item, Place } from '../items/item.js';
import type { Standing } from '../items/named-item.js';
import { RepeatItem } from '../items/repeat-item.js';
import { SequenceItem } from '../items/sequence-item.js';
import { isInstruction } from './xsi.js';
import { isStray } from './carry-over.js';

/** The items inside one element, under one type. */
export interface Binding {
  readonly parts: Item[];
  /** Whether the loaded children fit the content model. */
  readonly fits: boolean;
}

// Nothing is ever added to it: a type that takes more is bound anew.
const PLAIN_TEXT: Binding = { parts: [], fits: true };
const skipWildcard: Wildcard = { ...laxWildcard, process: 'skip' };
const uncheckedType: ComplexType = {
  ...anyType,
  content: {
    ...anyType.content,
    anyAttribute: skipWildcard,
    particle: { kind: 'any', min: 0, max: Infinity, wildcard: skipWildcard },
  },
};

/** Gives every attribute and child of `source` an item, and adds blank ones for the rest of the type. */
export function bindContent(element: ElementItem, source: XmlElement | undefined): Binding {
  const { particle } = element.content;
  const children = source?.children ?? [];
  const isPlainText = element.xsdType.kind === 'simple' && !source?.attributes.length;
  if (isPlainText && children.length === 0) return PLAIN_TEXT;
  const exact = particle
    ? matchContent(particle, children)
    : children.length === 0
      ? []
      : undefined;
  const occurrences = exact ?? (particle ? placeContent(particle, children) : []);
  const parts = bindAttributes(element, source?.attributes ?? []);
  if (particle) for (const part of bindInline(element, particle, occurrences)) parts.push(part);

  if (!exact) {
    const placed = new Set(occurrences.flatMap(childrenIn));
    children.forEach((child, slot) => {
      if (placed.has(slot)) return;
      const origin = { ...undeclared(child, 'stray'), source: child, slot };
      parts.push(new ElementItem(element.state, { parent: element, optional: true }, origin));
    });
  }
  return { parts, fits: exact !== undefined };
}

/** For a new type. What was loaded and had no place under the `first` type may have one now. */
export function rebindContent(element: ElementItem, first: Binding | undefined): Binding {
  const strays = new Set(first?.parts.filter(isStray).map(({ source }) => source));
  const { parts, fits } = bindContent(element, strays.size > 0 ? element.source : undefined);
  return { parts: parts.filter((part) => !isStray(part) || strays.has(part.source)), fits };
}

export function bindRound(
  parent: Item,
  group: GroupParticle,
  round: readonly Occurrence[],
): Item[] {
  const byParticle = new Map(group.parts.map((part): [Particle, Occurrence[]] => [part, []]));
  for (const occurrence of round) byParticle.get(occurrence.particle)?.push(occurrence);
  return [...byParticle].flatMap(([part, occurrences]) => bindInline(parent, part, occurrences));
}

export function bindParticle(
  parent: Item,
  particle: Particle,
  occurrences: readonly Occurrence[],
): Item {
  if (particle.max > 1 || particle.kind === 'any')
    return new RepeatItem(parent, particle, occurrences);
  return bindOccurrence(parent, particle, particle.min === 0, occurrences[0]);
}

export function bindOccurrence(
  parent: Item,
  particle: Particle,
  optional: boolean,
  occurrence?: Occurrence,
): Item {
  if (particle.kind === 'choice') return new ChoiceItem(parent, particle, optional, occurrence);
  if (isGroup(particle)) return new SequenceItem(parent, particle, optional, occurrence);

  const slot = occurrence?.child;
  const owner = parent instanceof ElementItem ? parent : parent.owner;
  const source = slot === undefined ? undefined : owner?.source?.children[slot];
  const place = { parent, optional };
  if (particle.kind === 'element') return bindElement(place, particle, source, slot);
  if (!source) throw new RangeError('A wildcard has no blank rows. Add XML to it instead.');
  const origin = throughWildcard(source, particle.wildcard, parent.state.settings.schema);
  return new ElementItem(parent.state, place, { ...origin, source, slot });
}

export function bindElement(
  place: Place & { readonly parent: Item },
  { element: declaration }: Extract<Particle, { kind: 'element' }>,
  source: XmlElement | undefined,
  slot: number | undefined,
): ElementItem {
  const origin = { declaration, standing: 'declared', source, slot } as const;
  return new ElementItem(place.parent.state, place, origin);
}

export function throughWildcard(
  name: Name,
  { process }: Wildcard,
  schema: Components,
): ElementOrigin {
  if (process === 'skip') return undeclared(name, 'skipped');
  const declaration = schema.elements.get(expanded(name));
  if (declaration) return { declaration, standing: 'declared' };
  return undeclared(name, process === 'strict' ? 'undeclared' : 'lax');
}

export function undeclared(name: Name, standing: Standing): ElementOrigin {
  const declaration = {
    name,
    type: standing === 'skipped' || standing === 'stray' ? uncheckedType : anyType,
    nillable: false,
    abstract: false,
    blocked: anyType.blocked,
    constraints: [],
    annotations: [],
  };
  return { declaration, standing };
}

// A sequence that neither repeats nor is left out as a whole means nothing to a person.
function bindInline(parent: Item, particle: Particle, occurrences: readonly Occurrence[]): Item[] {
  const isRun = isGroup(particle) && particle.kind !== 'choice' && particle.max === 1;
  if (isRun && (particle.min === 1 || particle.parts.every(isEmptiable))) {
    return bindRound(parent, particle, occurrences[0]?.parts ?? []);
  }
  return [bindParticle(parent, particle, occurrences)];
}

function bindAttributes(element: ElementItem, loaded: readonly XmlAttribute[]): Item[] {
  const declared = element.content.attributes.map(
    (use) =>
      new AttributeItem(
        element,
        use,
        loaded.find((each) => sameName(each, use.name)),
      ),
  );
  const others = loaded
    .filter((each) => !isInstruction(each) && !declared.some((item) => item.source === each))
    .map((source) => bindOtherAttribute(element, source, source));
  return [...declared, ...others];
}

/** For an attribute that the element's type does not declare. */
export function bindOtherAttribute(
  element: ElementItem,
  name: Name,
  source?: XmlAttribute,
): AttributeItem {
  const { anyAttribute } = element.content;
  const process =
    anyAttribute && allowsNamespace(anyAttribute, name.namespace) && anyAttribute.process;
  const global = element.state.settings.schema.attributes.get(expanded(name));
  if (global && process && process !== 'skip')
    return new AttributeItem(element, global, source, 'lax');
  const use = { name, type: anySimpleType, required: false, annotations: [] };
  const standing = { strict: 'undeclared', lax: 'lax', skip: 'skipped' } as const;
  return new AttributeItem(element, use, source, process ? standing[process] : 'stray');
}

function childrenIn({ child, parts }: Occurrence): number[] {
  return child === undefined ? parts.flatMap(childrenIn) : [child];
}
