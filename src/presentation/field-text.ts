import { optionsOf } from '../entry/options-of.js';
import type { Translate } from '../i18n/messages.js';
import { formatNumber } from '../i18n/number-text.js';
import { valueText } from '../payload/text/value-text.js';
import { padded } from './passes/align-decimals.js';
import type { FieldNode } from './plan.js';
import { looseDateText } from './value-kinds.js';

/** A field's value with its unit, for where there is no widget to draw it. Empty if withheld. */
export function fieldText(field: FieldNode, t: Translate): string {
  if (field.item.access?.own === 'none') return '';
  const { unit } = field;
  const text = ownText(field, t);
  return unit && hasText(unit) ? `${text} ${ownText(unit, t)}` : text;
}

export function hasText({ item }: FieldNode): boolean {
  return item.access?.own !== 'none' && !item.concealed && !!item.value?.trim();
}

function ownText({ item, scale }: FieldNode, t: Translate): string {
  const { value = '' } = item;
  const label = optionsOf(item, t)?.find((option) => option.value === value)?.label;
  if (label) return label;
  if (scale && item.accepts(value)) return formatNumber(padded(value, scale), t.locale, true);
  return looseDateText(item, t.locale) ?? valueText(item, t);
}
