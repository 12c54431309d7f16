import { shareClass } from '../copies/shared.js';
import type { Source } from '../xml/document-error.js';
import type { Limits } from '../xml/limits.js';
import { expanded, XSD_NAMESPACE, type Name } from '../xml/names.js';
import { builtInTypes } from './built-ins.js';
import { lineageOf } from './derivation.js';
import type { AttributeUse, ElementDeclaration, Type } from './model.js';

/** A compiled XML Schema. It never changes, so one can serve any number of payloads. */
export interface Schema {
  /** The global elements, as `{namespace}name`: what `root.element` may be. */
  readonly elements: readonly string[];
  /** What was read but is not enforced, such as an XSD 1.1 construct. */
  readonly warnings: readonly SchemaWarning[];
  /** Whether it was guessed from a sample by `inferSchema`. The form says so. */
  readonly inferred: boolean;
}

export interface SchemaWarning {
  /** `unreadable` is an import that could not be read and that nothing refers to. */
  readonly code: 'ignored' | 'unreadable';
  readonly location: string;
  readonly line: number;
  readonly message: string;
}

/** The global components, by expanded name. */
export interface Components {
  readonly elements: ReadonlyMap<string, ElementDeclaration>;
  readonly attributes: ReadonlyMap<string, AttributeUse>;
  readonly types: ReadonlyMap<string, Type>;
  /** The namespace of each prefix in the schema's files; new elements borrow these prefixes. */
  readonly prefixes: ReadonlyMap<string, string>;
  /** The expanded names of types that a server has left out, since no item can have them. */
  readonly typesLeftOut?: readonly string[];
  readonly limits: Limits;
  readonly inferred: boolean;
}

export class CompiledSchema implements Schema {
  constructor(
    readonly components: Components,
    readonly warnings: readonly SchemaWarning[],
    /** The files that it was compiled from, so that a server can pass them on. */
    readonly files: readonly Source[],
  ) {}

  get inferred(): boolean {
    return this.components.inferred;
  }

  get elements(): string[] {
    return [...this.components.elements.keys()];
  }
}
shareClass('CompiledSchema', CompiledSchema);

export function componentsOf(schema: Schema): Components {
  if (schema instanceof CompiledSchema) return schema.components;
  throw new TypeError('The schema must be the result of "await loadSchema(…)" or inferSchema(…).');
}

export function findType({ types }: Components, name: Name): Type | undefined {
  const builtIn = name.namespace === XSD_NAMESPACE ? builtInTypes.get(name.local) : undefined;
  return builtIn ?? types.get(expanded(name));
}

const descendants = new WeakMap<Components['types'], ReadonlyMap<Type, readonly Type[]>>();

/** The global types that have `base` in their lineage, itself included, in the schema's order. */
export function typesBuiltOn({ types }: Components, base: Type): readonly Type[] {
  const known = descendants.get(types) ?? groupTypes(types, lineageOf);
  descendants.set(types, known);
  return known.get(base) ?? [];
}

/** The types under each of their keys. */
export function groupTypes<Key>(
  types: Components['types'],
  keysOf: (type: Type) => Key[],
): Map<Key, Type[]> {
  const groups = new Map<Key, Type[]>();
  for (const type of types.values()) {
    for (const key of keysOf(type)) {
      const known = groups.get(key);
      if (known) known.push(type);
      else groups.set(key, [type]);
    }
  }
  return groups;
}
