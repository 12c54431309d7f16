import type { Translate } from '../../i18n/messages.js';
import { formatNumber } from '../../i18n/number-text.js';
import { valueText } from '../../payload/text/value-text.js';
import { currencyScale, padded } from '../passes/align-decimals.js';
import type { Fact } from '../plan.js';
import { looseDateText } from '../value-kinds.js';

/** A fact's value as a person reads it, without its unit. */
export function factText({ item, lead, unit, isAmount }: Fact, t: Translate): string {
  const { value = '' } = item;
  if (lead?.value?.trim()) return `${lead.value.trim()} ${value.trim()}`;
  if (!isAmount || item.options || !item.accepts(value))
    return looseDateText(item, t.locale) ?? valueText(item, t);
  return formatNumber(padded(value.trim(), currencyScale(unit)), t.locale, true);
}

/** What follows the value in smaller type: its unit, and the codes that say what it is. */
export function factSuffix({ unit, notes }: Fact, t: Translate): string {
  return [...(unit ? [unit] : []), ...notes]
    .filter((item) => !item.concealed && item.access?.own !== 'none' && item.value?.trim())
    .map((item) => valueText(item, t))
    .join(' · ');
}
