import type { WidgetProps } from '../widget.js';

type Kind = 'region' | 'currency';

const FORMS = { region: /^[A-Z]{2}$/, currency: /^[A-Z]{3}$/ };
const namers = new Map<string, Intl.DisplayNames>();
const lists = new Map<string, WidgetProps['options']>();

export function nameOfCode(type: Kind, code: string, locale: string): string {
  const namer = namers.get(type + locale) ?? new Intl.DisplayNames(locale, { type });
  namers.set(type + locale, namer);
  return (FORMS[type].test(code) && namer.of(code)) || code;
}

/** All countries by name, or all currencies by code, in the locale's words and order. */
export function namedCodes(
  type: Kind,
  codes: readonly string[],
  locale: string,
): WidgetProps['options'] {
  const known = lists.get(type + locale);
  if (known) return known;
  const order = new Intl.Collator(locale);
  const list = codes
    .map((value) => ({
      value,
      label: (type === 'currency' ? `${value} – ` : '') + nameOfCode(type, value, locale),
    }))
    .sort((a, b) => order.compare(a.label, b.label));
  lists.set(type + locale, list);
  return list;
}
