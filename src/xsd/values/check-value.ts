import type { Scope } from '../../xml/names.js';
import { collapse, tokensOf } from '../../xml/text.js';
import type { Bound, Facets, SimpleType } from '../model.js';
import { matchesPattern } from '../pattern/match-pattern.js';
import { totalDigitsOf } from './decimal.js';
import { compareValues, lengthOf, parsePrimitive, type Value } from './primitives.js';

export type ValueFaultCode =
  | 'type'
  | 'enumeration'
  | 'pattern'
  | 'minLength'
  | 'maxLength'
  | 'minimum'
  | 'maximum'
  | 'totalDigits'
  | 'fractionDigits';

export interface ValueFault {
  readonly ok: false;
  readonly code: ValueFaultCode;
  /** The type that refused: for a list, that may be the type of its items. */
  readonly type: SimpleType;
}

export type Checked =
  { readonly ok: true; readonly value: Value; readonly text: string } | ValueFault;

const enumerationKeys = new WeakMap<object, ReadonlySet<string>>();

export function checkValue(type: SimpleType, raw: string, scope: Scope): Checked {
  const parsed = parseValue(type, raw, scope);
  if (!parsed.ok) return parsed;
  const code = brokenFacet(type.facets, parsed.value, parsed.text);
  return code ? { ok: false, code, type } : parsed;
}

/** Reads `raw` into the type's value space, without the type's own facets. */
export function parseValue(type: SimpleType, raw: string, scope: Scope): Checked {
  const text = normalise(raw, type.facets.whiteSpace);
  switch (type.variety) {
    case 'atomic': {
      const value = type.lexical?.test(text) !== false && parsePrimitive(type, text, scope);
      return value ? { ok: true, value, text } : { ok: false, code: 'type', type };
    }
    case 'list': {
      const items: Value[] = [];
      for (const token of tokensOf(text)) {
        const item = checkValue(type.itemType, token, scope);
        if (!item.ok) return item;
        items.push(item.value);
      }
      const key = items.map((item) => item.key).join('\0');
      return { ok: true, value: { kind: 'list', key, items }, text };
    }
    case 'union':
      for (const member of type.members) {
        const checked = checkValue(member, text, scope);
        if (checked.ok) return checked;
      }
      return { ok: false, code: 'type', type };
  }
}

function normalise(text: string, whiteSpace: Facets['whiteSpace']): string {
  if (whiteSpace === 'preserve') return text;
  return whiteSpace === 'replace' ? text.replace(/[\t\n\r]/g, ' ') : collapse(text);
}

function brokenFacet(facets: Facets, value: Value, text: string): ValueFaultCode | undefined {
  const { enumeration, lower, upper, totalDigits, fractionDigits } = facets;
  if (enumeration && !keysOf(enumeration).has(value.key)) return 'enumeration';

  const length = lengthOf(value);
  if (length !== undefined) {
    if (length < Math.max(facets.length ?? 0, facets.minLength ?? 0)) return 'minLength';
    if (length > Math.min(facets.length ?? length, facets.maxLength ?? length)) return 'maxLength';
  }
  if (lower && !isWithin(compareValues(value, lower.value), lower)) return 'minimum';
  if (upper && !isWithin(compareValues(upper.value, value), upper)) return 'maximum';
  if (value.kind === 'decimal') {
    if (value.decimal.scale > (fractionDigits ?? Infinity)) return 'fractionDigits';
    if (totalDigits && totalDigitsOf(value.decimal) > totalDigits) return 'totalDigits';
  }
  return facets.patterns?.some((each) => !matchesPattern(each, text)) ? 'pattern' : undefined;
}

function isWithin(order: number, bound: Bound): boolean {
  return bound.inclusive ? order >= 0 : order > 0;
}

function keysOf(enumeration: NonNullable<Facets['enumeration']>): ReadonlySet<string> {
  const keys =
    enumerationKeys.get(enumeration) ?? new Set(enumeration.map((each) => each.value.key));
  enumerationKeys.set(enumeration, keys);
  return keys;
}
