import { FORBIDDEN_CHARACTER, isBlank } from '../../xml/text.js';
import { checkValue } from '../../xsd/values/check-value.js';
import type { Value } from '../../xsd/values/primitives.js';
import type { Problem } from './fault.js';
import { ElementItem } from '../items/element-item.js';
import type { NamedItem } from '../items/named-item.js';

export interface Assessment {
  readonly value?: Value | undefined;
  readonly problem?: Problem;
}

/** Checks the text of one item, given that the element around it is written. */
export function assessValue(item: NamedItem): Assessment {
  const { valueType, preset } = item;
  const isElement = item instanceof ElementItem;
  if (!valueType || (isElement && item.nil)) return {};
  if (!item.written) {
    if (item.mandatory) return { problem: { code: 'required' } };
    // A default belongs to a declared attribute, not to one that a wildcard once let in.
    return isElement || item.standing !== 'declared' ? {} : { value: item.presetValue };
  }

  const text = item.text ?? '';
  const forbidden = item.edited ? FORBIDDEN_CHARACTER.exec(text) : null;
  if (forbidden) return { problem: { code: 'character', position: forbidden.index + 1 } };
  // XSD 1.0 part 1, 3.3.4, clause 5.1: an empty element has its default or fixed value.
  const checked =
    isElement && preset && text === ''
      ? checkValue(valueType, preset.text, preset.scope)
      : checkValue(valueType, text, item.valueScope);

  if (preset?.fixed && !(checked.ok && item.isFixedValue(text))) {
    return { problem: { code: 'fixed', value: item.presetText ?? '' } };
  }
  if (checked.ok) return { value: checked.value };
  if (!isBlank(text)) return { problem: checked };
  return { problem: { code: canBeLeftOut(item) ? 'blank' : 'required' } };
}

/** Whether a blank value can be mended by removing its element, or by making that nil. */
function canBeLeftOut(item: NamedItem): boolean {
  if (item.loadedText === undefined || item.edited) return false;
  return !item.mandatory || (item instanceof ElementItem && item.declaration.nillable);
}
