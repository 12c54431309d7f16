import { rootScope, type Name, type Scope } from '../../xml/names.js';
import { anyType, builtInTypes } from '../built-ins.js';
import type * as Model from '../model.js';
import { listOf, restrictType, unionOf } from '../restrict-type.js';
import * as format from './format.js';
import { count, damaged, list, once, oneOf, optional, text, type Read } from './read-fields.js';

const NONE: readonly never[] = [];

/** The counterpart of `Packer`. Simple types are derived anew by the code that the compiler uses. */
export class Unpacker {
  readonly #complexTypes: Model.ComplexType[] = [];

  readonly namespace = once(text);
  readonly text = once(text);

  readonly name = once((packed): Name => {
    const fields = list(packed);
    return { namespace: this.namespace(fields[0]), local: text(fields[1]) };
  });

  readonly scope = once((packed): Scope => {
    const bindings = list(packed).map(list);
    return new Map(bindings.map(([prefix, bound]) => [text(prefix), this.namespace(bound)]));
  });

  readonly note = (packed: unknown): Model.Annotations[number] => {
    if (!Array.isArray(packed)) return { kind: 'help', language: '', text: this.text(packed) };
    const [words, kind, language] = list(packed);
    return {
      kind: oneOf(format.NOTE_KINDS, kind),
      language: text(language ?? ''),
      text: this.text(words),
    };
  };

  readonly type: Read<Model.Type> = (packed) => {
    const type = typeof packed === 'string' ? builtInTypes.get(packed) : this.ownType(packed);
    if (!type) throw damaged('a built-in type is not known');
    return type;
  };

  readonly simpleType: Read<Model.SimpleType> = (packed) => {
    const type = this.type(packed);
    if (type.kind !== 'simple') throw damaged('a simple type was expected');
    return type;
  };

  readonly ownType = once((packed): Model.Type => {
    const fields = list(packed);
    const kind = oneOf(format.TYPE_KINDS, fields[0]);
    const name = optional(fields[1], this.name);
    const annotations = each(fields[2], this.note);
    if (kind !== 'restriction' && kind !== 'extension')
      return { ...this.#derive(kind, fields[3], fields[4]), name, annotations };
    const type: Model.ComplexType = {
      kind: 'complex',
      name,
      base: this.type(fields[3]),
      derivation: kind,
      abstract: !!fields[4],
      blocked: blockedIn(fields[5]),
      annotations,
      content: anyType.content,
    };
    this.#complexTypes.push(type);
    return type;
  });

  #derive(kind: 'list' | 'union' | 'facets', from: unknown, facets: unknown): Model.SimpleType {
    if (kind === 'list') return listOf(this.simpleType(from));
    if (kind === 'union') return unionOf(each(from, this.simpleType));
    return restrictType(this.simpleType(from), each(facets, this.facet), (_, why) => damaged(why));
  }

  readonly facet = (packed: unknown): Model.WrittenFacet => {
    const fields = typeof packed === 'string' ? [packed] : list(packed);
    return {
      value: text(fields[0]),
      name: text(fields[1] ?? 'enumeration'),
      annotations: each(fields[2], this.note),
      scope: optional(fields[3], this.scope) ?? rootScope,
    };
  };

  /** Gives each complex type its content, those that are only met on the way too. */
  finish(contents: readonly unknown[]): void {
    contents.forEach((packed, at) => {
      const fields = list(packed);
      oneOf(this.#complexTypes, at).content = {
        particle: optional(fields[0], this.particle),
        simple: optional(fields[1], this.simpleType),
        attributes: each(fields[2], this.attribute),
        anyAttribute: optional(fields[3], this.wildcard),
        mixed: !!fields[4],
      };
    });
    if (contents.length < this.#complexTypes.length) throw damaged('a type has no content');
  }

  readonly particle: Read<Model.Particle> = once((packed) => {
    const fields = list(packed);
    const kind = oneOf(format.PARTICLE_KINDS, fields[3] ?? 0);
    const min = count(fields[1]);
    const max = count(fields[2]);
    if (min > max || max === 0) throw damaged('a particle cannot occur');
    if (kind === 'element') return { kind, min, max, element: this.element(fields[0]) };
    if (kind === 'any') return { kind, min, max, wildcard: this.wildcard(fields[0]) };
    const name = optional(fields[4], text);
    return { kind, min, max, parts: this.parts(fields[0]), ...(name !== undefined && { name }) };
  });

  readonly parts = once((packed) => list(packed).map(this.particle));

  readonly wildcard = once((packed): Model.Wildcard => {
    const [process, negated, namespaces] = list(packed);
    return {
      process: oneOf(format.PROCESSES, process),
      negated: !!negated,
      namespaces: each(namespaces, this.namespace),
    };
  });

  readonly element = once((packed): Model.ElementDeclaration => {
    const fields = list(packed);
    return {
      name: this.name(fields[0]),
      type: this.type(fields[1]),
      annotations: each(fields[2], this.note),
      preset: optional(fields[3], this.preset),
      nillable: !!fields[4],
      abstract: !!fields[5],
      blocked: blockedIn(fields[6]),
      constraints: each(fields[7], this.constraint),
    };
  });

  readonly attribute = once((packed): Model.AttributeUse => {
    const fields = list(packed);
    return {
      name: this.name(fields[0]),
      type: this.simpleType(fields[1]),
      annotations: each(fields[2], this.note),
      preset: optional(fields[3], this.preset),
      required: !!fields[4],
    };
  });

  readonly preset = (packed: unknown): Model.Preset => {
    const [value, scope, fixed] = list(packed);
    return { text: text(value), scope: this.scope(scope), fixed: !!fixed };
  };

  readonly constraint = once((packed): Model.IdentityConstraint => {
    const [kind, name, selector, fields, refer] = list(packed);
    return {
      kind: oneOf(format.CONSTRAINT_KINDS, kind),
      name: text(name),
      selector: each(selector, pathIn),
      fields: each(fields, (paths) => each(paths, pathIn)),
      refer: optional(refer, text),
    };
  });
}

function each<T>(packed: unknown, read: Read<T>): readonly T[] {
  return packed ? list(packed).map(read) : NONE;
}

function blockedIn(packed: unknown): Model.Blocked {
  return packed ? new Set(each(packed, text)) : anyType.blocked;
}

function pathIn(packed: unknown): Model.NodePath {
  const [steps, attribute, anyDepth] = list(packed);
  const last = optional(attribute, nameTestIn);
  return { anyDepth: !!anyDepth, steps: each(steps, nameTestIn), ...(last && { attribute: last }) };
}

function nameTestIn(packed: unknown): Partial<Name> {
  const [namespace, local] = list(packed).map(text);
  return { ...(namespace !== undefined && { namespace }), ...(local !== undefined && { local }) };
}
