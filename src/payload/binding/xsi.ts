import { resolveQName, XSI_NAMESPACE } from '../../xml/names.js';
import { collapse, textOf } from '../../xml/text.js';
import { attributeOf, type XmlAttribute, type XmlElement } from '../../xml/tree.js';
import { anyType } from '../../xsd/built-ins.js';
import { blockedBy, derivesFrom, isAbstract } from '../../xsd/derivation.js';
import type { ElementDeclaration, Type } from '../../xsd/model.js';
import { findType, typesBuiltOn, type Components } from '../../xsd/schema.js';
import type { ElementOrigin } from '../items/element-item.js';

export interface InitialType {
  readonly type: Type;
  /** The text of an `xsi:type` that cannot be used. */
  readonly fault?: string | undefined;
  /** Whether the loaded `xsi:type` must go even if the type stays the same. */
  readonly replace?: boolean;
}

export type LoadedNil = 'no' | 'nil' | 'faulty';

const INSTRUCTIONS = new Set(['type', 'nil', 'schemaLocation', 'noNamespaceSchemaLocation']);
const plainTypes = new WeakMap<Type, InitialType>();
const options = new WeakMap<ElementDeclaration, readonly Type[]>();

/** Whether the attribute speaks to the validator, and so is no item of the form. */
export function isInstruction({ namespace, local }: XmlAttribute): boolean {
  return namespace === XSI_NAMESPACE && INSTRUCTIONS.has(local);
}

export function initialType(
  { declaration, standing, source }: ElementOrigin,
  schema: Components,
): InitialType {
  const { type } = declaration;
  if (!source) {
    const [only, second] = isAbstract(type) ? typeOptions(declaration, schema) : [];
    return { type: only && !second ? only : type };
  }
  const text = attributeOf(source, 'type', XSI_NAMESPACE);
  const unchecked = standing === 'skipped' || standing === 'stray' || schema.inferred;
  if (text === undefined || unchecked) return asDeclared(type);
  const name = resolveQName(collapse(text), source.scope);
  const named = name && findType(schema, name);
  return named && mayStandFor(named, declaration) ? { type: named } : { type, fault: text };
}

function asDeclared(type: Type): InitialType {
  const initial = plainTypes.get(type) ?? { type };
  plainTypes.set(type, initial);
  return initial;
}

/** The types that a person may choose among, the declared one first unless it is abstract. */
export function typeOptions(declaration: ElementDeclaration, schema: Components): readonly Type[] {
  const { type } = declaration;
  if (type.kind === 'simple' || !type.base || (!type.name && type.base === anyType)) return [type];
  const found =
    options.get(declaration) ??
    [...new Set([type, ...typesBuiltOn(schema, type)])].filter(
      (each) => !isAbstract(each) && mayStandFor(each, declaration),
    );
  options.set(declaration, found);
  return found;
}

/** Under a default namespace, `xsi:type` has no way to name a type that is in none. */
export function writableTypes(
  declaration: ElementDeclaration,
  schema: Components,
  loaded: XmlElement | undefined,
): readonly Type[] {
  const all = typeOptions(declaration, schema);
  return loaded?.scope.get('')
    ? all.filter((type) => type === declaration.type || type.name?.namespace)
    : all;
}

/** XSD 1.0 part 1, 3.3.4, clause 3. */
export function loadedNil({ declaration, standing, source }: ElementOrigin): LoadedNil {
  const text = source && attributeOf(source, 'nil', XSI_NAMESPACE);
  if (!source || text === undefined) return 'no';
  if (!declaration.nillable && standing === 'declared') return 'faulty';
  if (/^(?:false|0)$/.test(collapse(text))) return 'no';
  const isEmpty = source.children.length === 0 && textOf(source) === '';
  const allowed = /^(?:true|1)$/.test(collapse(text)) && isEmpty && !declaration.preset?.fixed;
  if (allowed) return 'nil';
  return standing === 'declared' ? 'faulty' : 'no';
}

function mayStandFor(type: Type, declaration: ElementDeclaration): boolean {
  return derivesFrom(type, declaration.type, blockedBy(declaration.blocked, declaration.type));
}
