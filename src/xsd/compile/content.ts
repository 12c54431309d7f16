import { expanded } from '../../xml/names.js';
import type { XmlElement } from '../../xml/tree.js';
import { anySimpleType, anyType } from '../built-ins.js';
import { simpleContentOf } from '../derivation.js';
import type { Content, Particle, SimpleType, Type } from '../model.js';
import { combineWildcards } from '../wildcard.js';
import { compileAttributes } from './attributes.js';
import { restrictSimple } from './facets.js';
import { compileParticle } from './particles.js';
import { partsOf, schemaError } from './schema-node.js';
import { asSimple, typeOf, type Site } from './types.js';

interface Shape {
  /** The `xs:extension` or `xs:restriction`, or the `xs:complexType` when it has neither. */
  readonly body: XmlElement;
  readonly simple: boolean;
  readonly mixed: boolean;
}

/** XSD 1.0 part 1, 3.4.2. */
export function compileContent(site: Site, base: Type, { body, simple, mixed }: Shape): Content {
  const extending = body.local === 'extension';
  const inherited: Content = base.kind === 'complex' ? base.content : { attributes: [] };
  const own = compileAttributes(site, body);
  const uses = new Map(inherited.attributes.map((use) => [expanded(use.name), use]));
  if (!extending) for (const name of own.prohibited) uses.delete(name);
  for (const use of own.attributes) uses.set(expanded(use.name), use);
  const attributes = {
    attributes: [...uses.values()],
    anyAttribute: extending
      ? combineWildcards('union', own.anyAttribute, inherited.anyAttribute)
      : own.anyAttribute,
  };

  if (simple) return { ...attributes, simple: simpleContent(site, base, body) };
  const particle = explicitParticle(site, body);
  if (!extending) return { ...attributes, particle, mixed };
  if (!particle && !mixed) return { ...inherited, ...attributes, simple: simpleContentOf(base) };
  // Extending xs:anyType with elements is ambiguous by the letter of the spec, but it is written.
  const first = base === anyType && particle ? undefined : inherited.particle;
  return { ...attributes, particle: append(first, particle), mixed };
}

function simpleContent(site: Site, base: Type, step: XmlElement): SimpleType {
  const inline = typeOf(site, step, 'type');
  const restrictsMixed =
    step.local === 'restriction' && base.kind === 'complex' && base.content.mixed;
  const start = inline ?? simpleContentOf(base) ?? (restrictsMixed ? anySimpleType : undefined);
  if (!start) throw schemaError(step, 'The base of simple content must have simple content too.');
  const type = asSimple(start, step);
  return step.local === 'extension' ? type : restrictSimple(type, step);
}

function explicitParticle(site: Site, body: XmlElement): Particle | undefined {
  const [node] = partsOf(body, 'group', 'all', 'choice', 'sequence');
  if (!node) return undefined;
  const particle = compileParticle(site, node);
  const hasParts = node.children.some((child) => child.local !== 'annotation');
  const isEmpty =
    !hasParts && node.local !== 'group' && (node.local !== 'choice' || !particle?.min);
  return isEmpty ? undefined : particle;
}

function append(first: Particle | undefined, second: Particle | undefined): Particle | undefined {
  if (!first || !second) return first ?? second;
  if (first.kind === 'all' && second.kind === 'all') {
    return { ...second, parts: [...first.parts, ...second.parts] };
  }
  return { kind: 'sequence', min: 1, max: 1, parts: [first, second] };
}
