import type { Name, Scope } from '../../xml/names.js';
import { anyType, builtInTypes } from '../built-ins.js';
import { holdsQNames } from '../derivation.js';
import type * as Model from '../model.js';
import type { Components, SchemaWarning } from '../schema.js';
import * as format from './format.js';
import type { Packed, PackedSchema } from './format.js';

type Field = Packed | undefined | boolean;
type Write<T> = (component: T) => Packed;

export function packSchema(schema: Components, warnings: readonly SchemaWarning[]): PackedSchema {
  const packer = new Packer();
  const globals = {
    prefixes: packer.scope(schema.prefixes),
    types: [...schema.types.values()].map(packer.type),
    elements: [...schema.elements.values()].map(packer.element),
    attributes: [...schema.attributes.values()].map(packer.attribute),
  };
  // The list grows while it is walked.
  const contents: Packed[] = [];
  for (const type of packer.complexTypes) contents.push(packer.content(type.content));
  const { limits, typesLeftOut = [] } = schema;
  return { version: format.PACKED_VERSION, limits, warnings, ...globals, contents, typesLeftOut };
}

/** Each member has its counterpart in `Unpacker`, which meets the fields in the same order. */
class Packer {
  readonly complexTypes: Model.ComplexType[] = [];

  readonly namespace = once((namespace: string) => namespace);
  readonly name = once(({ namespace, local }: Name) => [this.namespace(namespace), local]);
  readonly scope = once((scope: Scope) =>
    [...scope].map(([prefix, namespace]) => [prefix, this.namespace(namespace)]),
  );

  readonly text = once((text: string) => text);

  /** Of several of one kind in one language, only the first is ever shown. */
  notes(all: Model.Annotations): Field {
    const shown = all.filter(
      (note) =>
        note === all.find((each) => each.kind === note.kind && each.language === note.language),
    );
    return orNone(shown, ({ text, kind, language }) =>
      kind === 'help' && !language
        ? this.text(text)
        : fields(this.text(text), format.NOTE_KINDS.indexOf(kind), language || null),
    );
  }

  readonly type: Write<Model.Type> = (type) =>
    type.name && builtInTypes.get(type.name.local) === type ? type.name.local : this.ownType(type);

  readonly ownType = once((type: Model.Type) => {
    const name = type.name && this.name(type.name);
    // An element takes its help from its type only if that has no name.
    const notes = this.notes(type.annotations.filter(({ kind }) => !type.name || kind !== 'help'));
    const [kind, ...rest] = type.kind === 'simple' ? this.simple(type) : this.complex(type);
    return fields(format.TYPE_KINDS.indexOf(kind), name, notes, ...rest);
  });

  simple(type: Model.SimpleType): [(typeof format.TYPE_KINDS)[number], ...Field[]] {
    if (!type.written && type.variety === 'list') return ['list', this.type(type.itemType)];
    if (!type.written && type.variety === 'union') return ['union', type.members.map(this.type)];
    const base = this.type(type.base);
    const facets = orNone(type.written ?? [], ({ name, value, annotations, scope }) => {
      const rest = [this.notes(annotations), holdsQNames(type) && this.scope(scope)];
      const isBare = name === 'enumeration' && rest.every((field) => field === false);
      return isBare ? value : fields(value, name === 'enumeration' ? null : name, ...rest);
    });
    return ['facets', base, facets];
  }

  complex(type: Model.ComplexType): [Model.Derivation, ...Field[]] {
    const base = this.type(type.base ?? anyType);
    this.complexTypes.push(type);
    return [type.derivation, base, type.abstract, orNone([...type.blocked], String)];
  }

  content({ particle, attributes, simple, anyAttribute, mixed }: Model.Content): Packed {
    return fields(
      particle && this.particle(particle),
      simple && this.type(simple),
      orNone(attributes, this.attribute),
      anyAttribute && this.wildcard(anyAttribute),
      mixed,
    );
  }

  readonly particle: Write<Model.Particle> = once((particle) => {
    const { kind, min, max } = particle;
    const term =
      kind === 'element'
        ? this.element(particle.element)
        : kind === 'any'
          ? this.wildcard(particle.wildcard)
          : this.parts(particle.parts);
    const name = 'name' in particle && particle.name;
    return fields(term, count(min), count(max), format.PARTICLE_KINDS.indexOf(kind) || null, name);
  });

  readonly parts = once((parts: readonly Model.Particle[]) => parts.map(this.particle));

  readonly wildcard = once(({ process, negated, namespaces }: Model.Wildcard) =>
    fields(format.PROCESSES.indexOf(process), negated, orNone(namespaces, this.namespace)),
  );

  readonly element = once((element: Model.ElementDeclaration) =>
    fields(
      ...this.declared(element),
      element.nillable,
      element.abstract,
      orNone([...element.blocked], String),
      orNone(element.constraints, this.constraint),
    ),
  );

  readonly attribute = once((use: Model.AttributeUse) =>
    fields(...this.declared(use), use.required),
  );

  declared({ name, type, annotations, preset }: Model.Declared): Field[] {
    return [
      this.name(name),
      this.type(type),
      this.notes(annotations),
      preset && fields(preset.text, this.scope(preset.scope), preset.fixed),
    ];
  }

  readonly constraint = once((constraint: Model.IdentityConstraint) =>
    fields(
      format.CONSTRAINT_KINDS.indexOf(constraint.kind),
      constraint.name,
      constraint.selector.map(packPath),
      constraint.fields.map((paths) => paths.map(packPath)),
      constraint.refer,
    ),
  );
}

function packPath({ steps, attribute, anyDepth }: Model.NodePath): Packed {
  const test = ({ namespace, local }: Partial<Name>): Packed => fields(namespace, local);
  return fields(steps.map(test), attribute && test(attribute), anyDepth);
}

function once<T>(write: Write<T>): Write<T> {
  const numbers = new Map<T, number>();
  return (component) => {
    const known = numbers.get(component);
    if (known !== undefined) return known;
    const packed = write(component);
    numbers.set(component, numbers.size);
    return packed;
  };
}

function fields(...given: Field[]): Packed {
  const all = given.map((field) => (field === true ? 1 : field === false ? null : (field ?? null)));
  return all.slice(0, all.findLastIndex((field) => field !== null) + 1);
}

function orNone<T>(list: readonly T[], write: Write<T>): Field {
  return list.length > 0 && list.map((each) => write(each));
}

function count(occurs: number): Packed {
  return occurs === 1 ? null : occurs === Infinity ? -1 : occurs;
}
