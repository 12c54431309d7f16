import type { WidgetProps } from '../widget.js';

type Kind = 'region' | 'currency';

// ISO 3166-1, as each first letter and the second letters that go with it. Intl cannot list them.
const COUNTRIES = (
  'A:DEFGILMOQRSTUWXZ B:ABDEFGHIJLMNOQRSTVWYZ C:ACDFGHIKLMNORUVWXYZ D:EJKMOZ E:CEGHRST F:IJKMOR ' +
  'G:ABDEFGHILMNPQRSTUWY H:KMNRTU I:DELMNOQRST J:EMOP K:EGHIMNPRWYZ L:ABCIKRSTUVY ' +
  'M:ACDEFGHKLMNOPQRSTUVWXYZ N:ACEFGILOPRUZ O:M P:AEFGHKLMNRSTWY Q:A R:EOSUW ' +
  'S:ABCDEGHIJKLMNORSTVXYZ T:CDFGHJKLMNORTVWZ U:AGMSYZ V:ACEGINU W:FS Y:ET Z:AMW'
)
  .split(' ')
  .flatMap((row) => Array.from(row.slice(2), (second) => row.charAt(0) + second));

const SAMPLES = { region: 'DE', currency: 'EUR' };
const FORMS = { region: /^[A-Z]{2}$/, currency: /^[A-Z]{3}$/ };
const namers = new Map<string, Intl.DisplayNames>();
const lists = new Map<string, WidgetProps['options']>();

export function nameOfCode(type: Kind, code: string, locale: string): string {
  const namer = namers.get(type + locale) ?? new Intl.DisplayNames(locale, { type });
  namers.set(type + locale, namer);
  return (FORMS[type].test(code) && namer.of(code)) || code;
}

/** All countries by name, or all currencies by code, in the locale's words and order. */
export function namedCodes(type: Kind, locale: string): WidgetProps['options'] {
  const known = lists.get(type + locale);
  if (known) return known;
  const order = new Intl.Collator(locale);
  const list = (type === 'region' ? COUNTRIES : Intl.supportedValuesOf('currency'))
    .map((value) => ({
      value,
      label: (type === 'currency' ? `${value} – ` : '') + nameOfCode(type, value, locale),
    }))
    .sort((a, b) => order.compare(a.label, b.label));
  lists.set(type + locale, list);
  return list;
}

/** The type's own countries by their names, or else all of them. */
export function namedCountries(
  options: WidgetProps['options'],
  locale: string,
): WidgetProps['options'] {
  const named = options?.map(({ value, label }) => ({
    value,
    label: label === value ? nameOfCode('region', value, locale) : label,
  }));
  return named ?? namedCodes('region', locale);
}

/** False where the type takes no such code, or the process has sent a name or another kind of code. */
export function takesCodes(type: Kind, value: string, accepts: WidgetProps['accepts']): boolean {
  return (value.trim() === '' || FORMS[type].test(value.trim())) && accepts(SAMPLES[type]);
}
