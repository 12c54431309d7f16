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

export function holds(condition: Condition | undefined, reading: Reading): boolean {
  if (typeof condition === 'string') return isTruthy(reading.atoms(condition));
  return Boolean(typeof condition === 'function' ? condition(reading.context) : condition);
}

/** Whether the condition holds by every clock that the person may have. */
export function surelyHolds(condition: Condition | undefined, reading: Reading): boolean {
  return reading.byAnyClock(
    () => holds(condition, reading),
    (result) => !result,
  );
}

/** Whether a lock is shut for the user. Their page shuts one that needs a secret to be decided. */
export function shuts(condition: Condition | undefined, reading: Reading): boolean {
  return surelyHolds(condition, reading) || reading.isSecret;
}

export function shows(rule: Rule, reading: Reading): boolean {
  return reading.byAnyClock(() => holds(rule.visible, reading), Boolean);
}

/** What one effect of a rule says of its item now. Empty when it says nothing. */
export function rulingOf(rule: Rule, effect: Effect, item: Item, reading: Reading): Ruling {
  switch (effect) {
    case 'visible':
      return shows(rule, reading)
        ? {}
        : { invisible: true, ...flagged({ mayBeShown: reading.isUnforeseen }) };
    case 'hidden': {
      const hidden = shuts(rule.hidden, reading);
      return flagged({ hidden, mayShift: hidden && mayShift(reading) });
    }
    case 'readOnly': {
      const readOnly = shuts(rule.readOnly, reading);
      return flagged({ readOnly, isFirm: readOnly && (reading.isSecret || !reading.followsInput) });
    }
    case 'required':
      return flagged({ required: surelyHolds(rule.required, reading) && !reading.isStale });
    case 'widget':
    case 'width':
      return { [effect]: rule[effect] };
    case 'options':
      return { options: optionsOf(rule, reading), ...flagged({ mayShift: mayShift(reading) }) };
    case 'compute': {
      const isOnlyRead = (item.access?.own ?? 'write') !== 'write';
      if (isOnlyRead && !item.state.settings.isWhole) return { isStale: true };
      const computed = computedText(rule, item, reading);
      const isUnforeseen = reading.isUnforeseen || rule.readsClock === true || isOnlyRead;
      const { followsInput, isStale } = reading;
      return { computed, ...flagged({ isUnforeseen, followsInput, isStale }) };
    }
  }
}

/** What an effect says when its rule has failed, or needs what only the server knows. */
export function fallbackOf(effect: Effect | 'check', isUndecided: boolean): Ruling {
  // What cannot be decided stays shut rather than open.
  if (effect === 'readOnly') return flagged({ readOnly: true, isFirm: isUndecided });
  return flagged({ hidden: effect === 'hidden', isStale: effect === 'compute' && isUndecided });
}

export function computedText({ compute }: Rule, item: Item, reading: Reading): string {
  const result =
    typeof compute === 'function'
      ? compute(reading.context)
      : atomText(reading.atoms(compute ?? '()')[0]);
  if (typeof result === 'number')
    throw new TypeError('it gave a number. Values are text; use evaluate() for exact sums');
  return fitted(result ?? '', item);
}

/** Rulings are laid over each other, so a flag that is not set must not be there at all. */
function flagged(flags: Readonly<Partial<Record<keyof Ruling, boolean>>>): Ruling {
  const set: Record<string, true> = {};
  for (const [name, isSet] of Object.entries(flags)) if (isSet) set[name] = true;
  return set;
}

function mayShift({ followsInput, isUnforeseen }: Reading): boolean {
  return followsInput || isUnforeseen;
}

export function optionsOf({ options = [] }: Rule, reading: Reading): Option[] {
  const list =
    typeof options === 'string'
      ? reading.atoms(options).map(atomText)
      : typeof options === 'function'
        ? options(reading.context)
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
