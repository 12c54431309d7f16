import type { Item } from '../payload/items/item.js';
import { NamedItem } from '../payload/items/named-item.js';
import type { Option, Ruling } from '../payload/items/ruling.js';
import { compareDecimals } from '../xsd/values/decimal.js';
import { isNumeric, lineageOf } from '../xsd/derivation.js';
import type { EFFECTS } from './define-rules.js';
import { decimalText, round, toDecimal } from './expression/arithmetic.js';
import { atomText, isTruthy } from './expression/atoms.js';
import type { Reading } from './reading.js';
import type { Condition, Rule } from './rule.js';

export type Effect = (typeof EFFECTS)[number];

export function holds(condition: Condition | undefined, { context, atoms }: Reading): boolean {
  if (typeof condition === 'string') return isTruthy(atoms(condition));
  return Boolean(typeof condition === 'function' ? condition(context) : condition);
}

/** What one effect of a rule says of its item now. Empty when it says nothing. */
export function rulingOf(rule: Rule, effect: Effect, item: Item, reading: Reading): Ruling {
  switch (effect) {
    case 'visible':
      return holds(rule.visible, reading) ? {} : { invisible: true };
    case 'hidden':
    case 'readOnly':
    case 'required':
      return holds(rule[effect], reading) ? { [effect]: true } : {};
    case 'widget':
    case 'width':
      return { [effect]: rule[effect] };
    case 'options':
      return { options: optionsOf(rule, reading) };
    case 'compute': {
      if (item.access && item.access.own !== 'write') return {};
      const { compute } = rule;
      const result =
        typeof compute === 'function'
          ? compute(reading.context)
          : atomText(reading.atoms(compute ?? '()')[0]);
      if (typeof result === 'number')
        throw new TypeError('it gave a number. Values are text; use evaluate() for exact sums');
      const isClocked = typeof compute === 'string' && /\bcurrent-(?:date|time)/.test(compute);
      return { computed: fitted(result ?? '', item), ...(isClocked && { isClocked }) };
    }
  }
}

function optionsOf({ options = [] }: Rule, { context, atoms }: Reading): Option[] {
  const list =
    typeof options === 'string'
      ? atoms(options).map(atomText)
      : typeof options === 'function'
        ? options(context)
        : options;
  return list.map((each) => (typeof each === 'string' ? { value: each } : each));
}

/** Rounds to the places that the type allows, and keeps the loaded text if that is the same number. */
function fitted(text: string, item: Item): string {
  if (!(item instanceof NamedItem) || !item.valueType)
    throw new RangeError(`"${item.path}" has no text to compute`);
  const type = item.valueType;
  const exact = isNumeric(type) ? toDecimal(text) : undefined;
  if (!exact) return text;
  const isWhole = lineageOf(type).some(
    (each) => each.kind === 'simple' && each.builtIn === 'integer',
  );
  const number = round(
    exact,
    Math.min(exact.scale, isWhole ? 0 : (type.facets.fractionDigits ?? Infinity)),
  );
  const { loadedText = '' } = item;
  const loaded = item.accepts(loadedText) ? toDecimal(loadedText) : undefined;
  return loaded && compareDecimals(loaded, number) === 0 ? loadedText : decimalText(number);
}
