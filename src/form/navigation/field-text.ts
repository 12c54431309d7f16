import { optionsOf } from '../../entry/options-of.js';
import type { Translate } from '../../i18n/messages.js';
import { formatNumber } from '../../i18n/number-text.js';
import { valueText } from '../../payload/text/value-text.js';
import { padded } from '../../presentation/passes/align-decimals.js';
import type { FieldNode } from '../../presentation/plan.js';
import { roleOf } from '../../rules/conventions/roles.js';
import { nameOfCode } from '../../widgets/business/code-names.js';

/** A value with its unit, in the words of the page. */
export function shownText(field: FieldNode, t: Translate): string {
  if (!hasText(field)) return '';
  const text = ownText(field, t);
  return field.unit ? `${text} ${shownText(field.unit, t)}`.trim() : text;
}

/** With it, `1436.5` finds what is shown as 1,436.50, and a code finds its name. */
export function storedText(field: FieldNode): string {
  const { item, scale } = field;
  const isFile = item.type.builtIn === 'base64Binary';
  return hasText(field) && !isFile ? padded(item.value ?? '', scale) : '';
}

function ownText({ item, scale }: FieldNode, t: Translate): string {
  const { value = '' } = item;
  if (scale) return formatNumber(padded(value, scale), t.locale, true);
  const label = optionsOf(item, t)?.find((option) => option.value === value)?.label;
  if (label !== undefined && label !== value) return label;
  return roleOf(item) === 'country' ? nameOfCode('region', value, t.locale) : valueText(item, t);
}

function hasText({ item }: FieldNode): boolean {
  return item.access?.own !== 'none' && !!item.value?.trim();
}
