import { shared } from '../copies/shared.js';
import { NAME_PART, NAME_START, NCNAME, XSD_NAMESPACE } from '../xml/names.js';
import type { Bound, ComplexType, Facets, SimpleType, Type, Variety, Wildcard } from './model.js';
import { calendarForms, type CalendarKind } from './values/calendar.js';
import { decimalKey } from './values/decimal.js';
import type { Primitive } from './values/primitives.js';

export const laxWildcard: Wildcard = { negated: true, namespaces: [], process: 'lax' };

// Types are compared by identity, and a schema may come from another copy of the library.
export const anyType = shared<ComplexType>('xs:anyType', {
  kind: 'complex',
  name: { namespace: XSD_NAMESPACE, local: 'anyType' },
  base: undefined,
  derivation: 'restriction',
  abstract: false,
  blocked: new Set(),
  annotations: [],
  content: {
    attributes: [],
    anyAttribute: laxWildcard,
    mixed: true,
    particle: { kind: 'any', min: 0, max: Infinity, wildcard: laxWildcard },
  },
});

const types = new Map<string, Type>([['anyType', anyType]]);

/** By local name. */
export const builtInTypes: ReadonlyMap<string, Type> = types;

function define(local: string, base: Type, variety: Variety, facets: Facets): SimpleType {
  const name = { namespace: XSD_NAMESPACE, local };
  const type = shared<SimpleType>(`xs:${local}`, {
    ...variety,
    kind: 'simple',
    name,
    base,
    builtIn: local,
    facets,
    annotations: [],
  });
  types.set(local, type);
  return type;
}

function primitive(local: Primitive): SimpleType {
  const whiteSpace = local === 'string' ? 'preserve' : 'collapse';
  return define(local, anySimpleType, { variety: 'atomic', primitive: local }, { whiteSpace });
}

function restrict(local: string, base: SimpleType, facets: Partial<Facets> = {}): SimpleType {
  return define(local, base, base, { ...base.facets, ...facets });
}

function spelled(local: string, base: SimpleType, form: string): SimpleType {
  const variety = { ...base, lexical: new RegExp(`^${form}$`, 'u') };
  return define(local, base, variety, base.facets);
}

function ranged(local: string, base: SimpleType, min?: bigint, max?: bigint): SimpleType {
  return restrict(local, base, {
    ...(min !== undefined && { lower: bound(min) }),
    ...(max !== undefined && { upper: bound(max) }),
  });
}

function bound(units: bigint): Bound {
  const decimal = { units, scale: 0 };
  const key = `decimal:${decimalKey(decimal)}`;
  return { inclusive: true, text: String(units), value: { kind: 'decimal', key, decimal } };
}

function listOf(local: string, itemType: SimpleType): SimpleType {
  const facets: Facets = { whiteSpace: 'collapse', minLength: 1 };
  return define(local, anySimpleType, { variety: 'list', itemType }, facets);
}

export const anySimpleType: SimpleType = define(
  'anySimpleType',
  anyType,
  { variety: 'atomic', primitive: 'string' },
  { whiteSpace: 'preserve' },
);

(Object.keys(calendarForms) as CalendarKind[]).forEach(primitive);
(['boolean', 'float', 'double', 'duration', 'hexBinary', 'base64Binary'] as const).forEach(
  primitive,
);
(['anyURI', 'QName', 'NOTATION'] as const).forEach(primitive);

export const stringType: SimpleType = primitive('string');
const normalizedString = restrict('normalizedString', stringType, { whiteSpace: 'replace' });
const token = restrict('token', normalizedString, { whiteSpace: 'collapse' });
const ncName = spelled(
  'NCName',
  spelled('Name', token, `[:${NAME_START}][${NAME_PART}:]*`),
  NCNAME,
);
spelled('language', token, '[a-zA-Z]{1,8}(?:-[a-zA-Z0-9]{1,8})*');
listOf('NMTOKENS', spelled('NMTOKEN', token, `[${NAME_PART}:]+`));
restrict('ID', ncName);
listOf('IDREFS', restrict('IDREF', ncName));
listOf('ENTITIES', restrict('ENTITY', ncName));

const integer = spelled('integer', primitive('decimal'), '[+-]?[0-9]+');
const nonNegative = ranged('nonNegativeInteger', integer, 0n);
ranged('positiveInteger', nonNegative, 1n);
ranged('negativeInteger', ranged('nonPositiveInteger', integer, undefined, 0n), undefined, -1n);

let [signed, unsigned] = [integer, nonNegative];
for (const [local, bits] of Object.entries({ Long: 64n, Int: 32n, Short: 16n, Byte: 8n })) {
  signed = ranged(local.toLowerCase(), signed, -(2n ** (bits - 1n)), 2n ** (bits - 1n) - 1n);
  unsigned = ranged(`unsigned${local}`, unsigned, 0n, 2n ** bits - 1n);
}
