import { useState, type ReactNode } from 'react';
import { formatNumber } from '../../i18n/number-text.js';
import { businessOf, holderOf, roleOf, valuesIn } from '../../rules/conventions/roles.js';
import { builtOn } from '../framing.js';
import { Basic, useSurroundings } from '../surroundings.js';
import { useIsHydrated } from '../use-is-hydrated.js';
import { ValueText } from '../value-text.js';
import type { WidgetProps } from '../widget.js';
import { namedCodes, takesCodes } from './code-names.js';

export function CurrencyInput(props: WidgetProps): ReactNode {
  const { locale } = useSurroundings().t;
  const isHydrated = useIsHydrated();
  const [usesCodes] = useState(() => takesCodes('currency', props.value, props.accepts));
  if (!usesCodes) return <Basic {...props} name="string" />;
  return (
    <Basic
      {...props}
      name="enumeration"
      options={isHydrated ? namedCodes('currency', locale) : []}
    />
  );
}
builtOn(['string', 'enumeration'], CurrencyInput);

/** Grouped, and with at least the currency's usual decimals. It is never rounded. */
export function AmountView({ item, value }: WidgetProps): ReactNode {
  const { locale } = useSurroundings().t;
  const money = businessOf(item) ? item : holderOf(item);
  const currency = money && valuesIn(money).find((part) => roleOf(part) === 'currency')?.value;
  const [, whole, fraction = ''] = /^([+-]?\d+)(?:\.(\d*))?$/.exec(value.trim()) ?? [];
  const format =
    currency && /^[A-Z]{3}$/.test(currency)
      ? new Intl.NumberFormat('en', { style: 'currency', currency })
      : undefined;
  const decimals = fraction.padEnd(format?.resolvedOptions().minimumFractionDigits ?? 0, '0');
  return (
    <ValueText>
      {formatNumber(whole ? whole + (decimals && `.${decimals}`) : value, locale, true)}
    </ValueText>
  );
}
