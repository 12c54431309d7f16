import { expanded, QNAME, resolveQName, type Scope } from '../../xml/names.js';
import {
  compareDurations,
  compareInstants,
  parseDuration,
  parseInstant,
  type CalendarKind,
  type Duration,
  type Instant,
} from './calendar.js';
import { compareDecimals, decimalKey, parseDecimal, type Decimal } from './decimal.js';

export type Primitive =
  | CalendarKind
  | 'string'
  | 'boolean'
  | 'decimal'
  | 'float'
  | 'double'
  | 'duration'
  | 'hexBinary'
  | 'base64Binary'
  | 'anyURI'
  | 'QName'
  | 'NOTATION';

/** A member of a value space. Two values are equal exactly when their keys are. */
export type Value = { readonly key: string } & (
  | { readonly kind: 'text'; readonly text: string; readonly builtIn: string }
  | { readonly kind: 'binary'; readonly octets: number }
  | { readonly kind: 'symbol' }
  | { readonly kind: 'decimal'; readonly decimal: Decimal }
  | { readonly kind: 'float'; readonly number: number }
  | { readonly kind: 'instant'; readonly instant: Instant }
  | { readonly kind: 'duration'; readonly duration: Duration }
  | { readonly kind: 'list'; readonly items: readonly Value[] }
);

const FLOAT = /^(?:[+-]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][+-]?[0-9]+)?|-?INF|NaN)$/;
const QUALIFIED_NAME = new RegExp(`^${QNAME}$`, 'u');
const BASE64_END = /(?:^|[^=]|[AEIMQUYcgkosw048]=|[AQgw]==)$/;

/** Undefined when `text`, with its white space already handled, is not in the lexical space. */
export function parsePrimitive(
  { primitive, builtIn }: { primitive: Primitive; builtIn: string },
  text: string,
  scope: Scope,
): Value | undefined {
  const key = (canonical: string | number | boolean): string => `${primitive}:${canonical}`;
  switch (primitive) {
    case 'string':
      return { kind: 'text', key: key(text), text, builtIn };
    case 'anyURI':
      return isUri(text) ? { kind: 'text', key: key(text), text, builtIn } : undefined;
    case 'boolean':
      if (!/^(?:true|false|1|0)$/.test(text)) return undefined;
      return { kind: 'symbol', key: key(isTrue(text)) };
    case 'decimal': {
      const decimal = parseDecimal(text);
      return decimal && { kind: 'decimal', key: key(decimalKey(decimal)), decimal };
    }
    case 'float':
    case 'double': {
      if (!FLOAT.test(text)) return undefined;
      const double = Number(text.replace('INF', 'Infinity'));
      const number = primitive === 'float' ? Math.fround(double) : double;
      return { kind: 'float', key: key(number), number };
    }
    case 'duration': {
      const duration = parseDuration(text);
      if (!duration) return undefined;
      const canonical = `${duration.months}M${decimalKey(duration.seconds)}`;
      return { kind: 'duration', key: key(canonical), duration };
    }
    case 'hexBinary':
      if (text.length % 2 === 1 || /[^0-9a-fA-F]/.test(text)) return undefined;
      return { kind: 'binary', key: key(text.toUpperCase()), octets: text.length / 2 };
    case 'base64Binary': {
      const packed = text.replaceAll(' ', '');
      const digits = packed.slice(0, -2) + packed.slice(-2).replace(/=+$/, '');
      const padded = packed.length % 4 === 0 && BASE64_END.test(packed.slice(-4));
      if (!padded || /[^A-Za-z0-9+/]/.test(digits)) return undefined;
      return { kind: 'binary', key: key(packed), octets: Math.floor((digits.length * 3) / 4) };
    }
    case 'QName':
    case 'NOTATION': {
      const name = QUALIFIED_NAME.test(text) ? resolveQName(text, scope) : undefined;
      return name && { kind: 'symbol', key: key(expanded(name)) };
    }
    default: {
      const instant = parseInstant(primitive, text);
      if (!instant) return undefined;
      const canonical = decimalKey(instant.seconds) + (instant.zoned ? 'Z' : '');
      return { kind: 'instant', key: key(canonical), instant };
    }
  }
}

export function isTrue(text: string | undefined): boolean {
  return text?.trim() === 'true' || text?.trim() === '1';
}

/** Negative, zero or positive; NaN when the two have no order. */
export function compareValues(a: Value, b: Value): number {
  if (a.key === b.key) return 0;
  if (a.kind === 'decimal' && b.kind === 'decimal') return compareDecimals(a.decimal, b.decimal);
  if (a.kind === 'float' && b.kind === 'float') return a.number - b.number;
  if (a.kind === 'instant' && b.kind === 'instant') return compareInstants(a.instant, b.instant);
  if (a.kind === 'duration' && b.kind === 'duration') {
    return compareDurations(a.duration, b.duration);
  }
  return NaN;
}

/** Undefined for QNames: XSD 1.0 part 2, 4.3.1.3 lets any of them pass a length facet. */
export function lengthOf(value: Value): number | undefined {
  if (value.kind === 'list') return value.items.length;
  if (value.kind === 'binary') return value.octets;
  if (value.kind !== 'text') return undefined;
  return value.text.length - (value.text.match(/[\uD800-\uDBFF]/g)?.length ?? 0);
}

// XSD 1.0 part 2, 3.2.17: a URI reference once the characters that XLink escapes are escaped.
// That leaves the scheme, "%" and "#" as the only ways to be wrong.
function isUri(text: string): boolean {
  const scheme = /^([^/?#:]*):/.exec(text)?.[1];
  if (scheme !== undefined && !/^[A-Za-z][A-Za-z0-9+.-]*$/.test(scheme)) return false;
  return !/%(?![0-9a-fA-F]{2})/.test(text) && text.indexOf('#') === text.lastIndexOf('#');
}
