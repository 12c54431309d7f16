import { DocumentError, messageOf } from '../../xml/document-error.js';
import { defaultLimits, withLimits } from '../../xml/limits.js';
import { expanded, type Name } from '../../xml/names.js';
import { CompiledSchema, type SchemaWarning } from '../schema.js';
import { PACKED_VERSION, type PackedSchema } from './format.js';
import { damaged, list, text } from './read-fields.js';
import { Unpacker } from './unpacker.js';

/** Throws a `DocumentError` for another version of the format, and for what is not whole. */
export function unpackSchema(packed: unknown): CompiledSchema {
  try {
    const given: Partial<PackedSchema> = packed ?? {};
    if (given.version !== PACKED_VERSION) throw damaged(`its version is not ${PACKED_VERSION}`);
    const unpacker = new Unpacker();
    const components = {
      prefixes: unpacker.scope(given.prefixes),
      types: byName(list(given.types).map(unpacker.type)),
      elements: byName(list(given.elements).map(unpacker.element)),
      attributes: byName(list(given.attributes).map(unpacker.attribute)),
      typesLeftOut: list(given.typesLeftOut).map(text),
      limits: limitsIn(given.limits),
      inferred: false,
    };
    unpacker.finish(list(given.contents));
    return new CompiledSchema(components, list(given.warnings).map(warningIn), []);
  } catch (cause) {
    const reason = `The compiled schema cannot be read: ${messageOf(cause)}.`;
    throw new DocumentError('schema', reason, { location: 'schema', cause });
  }
}

function byName<T extends { readonly name: Name | undefined }>(globals: T[]): Map<string, T> {
  const named = new Map<string, T>();
  for (const each of globals) {
    if (!each.name) throw damaged('a global type has no name');
    named.set(expanded(each.name), each);
  }
  return named;
}

// JSON writes a limit of Infinity as null.
function limitsIn(packed: object | undefined): typeof defaultLimits {
  const entries = Object.entries(packed ?? {}).map(([name, most]) => [
    name,
    Number(most ?? Infinity),
  ]);
  return withLimits(defaultLimits, Object.fromEntries(entries) as object);
}

function warningIn(packed: unknown): SchemaWarning {
  const { code, location, line, message } = packed as SchemaWarning;
  return {
    code: code === 'unreadable' ? code : 'ignored',
    location: text(location),
    line: Number(line),
    message: text(message),
  };
}
