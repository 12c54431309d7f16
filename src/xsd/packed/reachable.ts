import { expanded, parseExpanded, XSD_NAMESPACE } from '../../xml/names.js';
import { anyType } from '../built-ins.js';
import type { Particle, Type } from '../model.js';
import { findType, groupTypes, typesBuiltOn, type Components } from '../schema.js';

type Root = { readonly element: string } | { readonly type: string };

/**
 * The components that a document with this root can meet, valid or not. Substitution groups and
 * identity constraints are part of the declarations. Global attributes are few, and all stay.
 */
export function reachableFrom(schema: Components, root: Root | undefined): Components {
  if (!root) return schema;
  const name = parseExpanded('type' in root ? root.type : root.element);
  const element = 'type' in root ? undefined : schema.elements.get(expanded(name));
  const start = 'type' in root ? findType(schema, name) : element?.type;
  // The error for a wrong root lists what the schema has.
  const reached = start && typesFrom(schema, start);
  if (!reached) return schema;

  const leftOut = [...schema.types].flatMap(([key, type]) => (reached.has(type) ? [] : key));
  return {
    ...schema,
    types: new Map([...schema.types].filter(([, type]) => reached.has(type))),
    elements: new Map(element && [[expanded(name), element]]),
    typesLeftOut: [...(schema.typesLeftOut ?? []), ...leftOut],
  };
}

/** Undefined if there is a wildcard whose content is checked: through it all can be reached. */
function typesFrom(schema: Components, start: Type): ReadonlySet<Type> | undefined {
  const namesakes = groupTypes(schema.types, (type) => [looseName(type)]);
  const reached = new Set<Type>();
  const declared = new Set<Type>();
  const walked = new Set<readonly Particle[]>();
  // `xsi:type` may name whatever derives from an element's type, or from a member of its union.
  const declare = (type: Type): void => {
    if (declared.has(type)) return;
    declared.add(type);
    for (const each of [type, ...typesBuiltOn(schema, type)]) reached.add(each);
    if (type.kind === 'simple' && type.variety === 'union') type.members.forEach(declare);
  };
  const isClosed = (particle: Particle): boolean => {
    if (particle.kind === 'any') return particle.wildcard.process === 'skip';
    if (particle.kind === 'element') declare(particle.element.type);
    if (particle.kind === 'element' || walked.has(particle.parts)) return true;
    walked.add(particle.parts);
    return particle.parts.every(isClosed);
  };

  declare(start);
  for (const { type } of schema.attributes.values()) reached.add(type);
  for (const type of reached) {
    for (const part of partsOf(type)) if (part !== anyType) reached.add(part);
    // A rule names a type in any letter case, and may name a path in whatever is built on it.
    const akin = [
      namesakes.get(looseName(type)),
      type.kind === 'complex' ? typesBuiltOn(schema, type) : [],
    ];
    for (const each of akin.flatMap((types) => types ?? [])) reached.add(each);
    if (type.kind === 'complex' && type.content.particle && !isClosed(type.content.particle))
      return undefined;
  }
  return reached;
}

function partsOf(type: Type): Type[] {
  const base = type.base ? [type.base] : [];
  if (type.kind === 'complex') {
    const { attributes, simple } = type.content;
    return [...base, ...attributes.map((use) => use.type), ...(simple ? [simple] : [])];
  }
  if (type.variety === 'list') return [...base, type.itemType];
  return type.variety === 'union' ? [...base, ...type.members] : base;
}

function looseName({ name }: Type): string | undefined {
  return name?.namespace === XSD_NAMESPACE ? undefined : name?.local.toLowerCase();
}
