import { formatCalendar } from '../../i18n/calendar-text.js';
import { annotated } from '../../i18n/labels.js';
import type { Translate } from '../../i18n/messages.js';
import { formatNumber } from '../../i18n/number-text.js';
import { describeSize } from '../../i18n/size-text.js';
import { enumerationOf, isNumeric } from '../../xsd/derivation.js';
import { isTrue } from '../../xsd/values/primitives.js';
import type { NamedItem } from '../items/named-item.js';
import { optionLabelFor } from './wording.js';

/** An item's value as a person reads it, for where there is no widget to draw it. */
export function valueText(item: NamedItem, t: Translate): string {
  const { value, valueType } = item;
  if ('nil' in item && item.nil === true) return t('noValue');
  if (!value?.trim() || !valueType) return t('notGiven');
  const option = enumerationOf(valueType)?.find(({ text }) => text === value);
  const ruled = item.ruling.options?.find((each) => each.value === value)?.label;
  const label =
    optionLabelFor(item, value, t) ??
    (ruled && t.text(ruled)) ??
    (option && annotated(option.annotations, 'label', t.locale));
  if (label !== undefined || !item.accepts(value)) return label ?? value;
  if (isNumeric(valueType)) return formatNumber(value, t.locale, value.includes('.'));

  const primitive = valueType.variety === 'atomic' ? valueType.primitive : undefined;
  switch (primitive) {
    case 'boolean':
      return t(isTrue(value) ? 'yes' : 'no');
    case 'date':
    case 'time':
    case 'dateTime':
      return formatCalendar(primitive, value, t.locale);
    case 'base64Binary':
      return t('fileOfSize', { size: describeSize(base64Size(value), t.locale) });
    default:
      return value;
  }
}

export function base64Size(text: string): number {
  return Math.floor((text.replace(/[\s=]/g, '').length * 3) / 4);
}
