import type { PayloadItem } from '../payload/payload-item.js';

const CURRENCY_NAME = /^(?:ddl|document)?(?:currency|ccy|curr)_?(?:code|id)?$/i;
const MAGNITUDE = /^[KMBGT]$/;
const CODE = /^[A-Z]{3}$/;

/** Signs in daily use that `Intl` does not give. */
const ALSO: Readonly<Record<string, readonly string[]>> = {
  CHF: ['Fr', 'SFr'],
  CNY: ['元', 'RMB'],
  EUR: ['Euro'],
  INR: ['Rs'],
  JPY: ['円'],
  KRW: ['원'],
  RUB: ['руб'],
  TRY: ['TL'],
  TWD: ['元'],
  UAH: ['грн'],
};

const known = new Map<string, ReadonlySet<string>>();

/** The currency that an amount is in: its own attribute, or else the nearest one around it. */
export function currencyOf(item: PayloadItem): string | undefined {
  const own = item.children.find(({ value }) => isCurrencyCode(value?.trim() ?? ''));
  if (own) return own.value?.trim();
  for (let holder: PayloadItem | undefined = item; holder; holder = holder.parent) {
    if (holder.kind === 'repeat') continue;
    const named = holder.children.find(({ name }) => CURRENCY_NAME.test(name));
    if (!named) continue;
    const code = named.value?.trim().toUpperCase() ?? '';
    return CODE.test(code) ? code : undefined;
  }
  return undefined;
}

export function isCurrencyCode(code: string): boolean {
  return CODE.test(code) && remembered('codes', () => Intl.supportedValuesOf('currency')).has(code);
}

function bare(sign: string): string {
  return sign.normalize('NFKC').replace(/[\s.\p{Cf}]/gu, '');
}

function remembered(key: string, list: () => string[]): ReadonlySet<string> {
  const signs = known.get(key) ?? new Set(list());
  known.set(key, signs);
  return signs;
}

function signsIn(locale: string, currency: string): string[] {
  return (['symbol', 'narrowSymbol'] as const).flatMap((currencyDisplay) =>
    new Intl.NumberFormat(locale, { style: 'currency', currency, currencyDisplay })
      .formatToParts(1)
      .flatMap(({ type, value }) => (type === 'currency' ? bare(value) : [])),
  );
}

/** Whether the sign can stand for this currency, in the locale, in English or in its own country. */
export function isSignOf(sign: string, currency: string, locale: string): boolean {
  const signs = remembered(`${locale} ${currency}`, () => {
    const home = new Intl.Locale(`und-${currency.slice(0, 2)}`).maximize().toString();
    const given = [locale, 'en', home].flatMap((each) => signsIn(each, currency));
    return [...given, ...(ALSO[currency] ?? [])];
  });
  const text = bare(sign);
  if (signs.has(text) || text.toUpperCase() === currency) return true;
  // US$ and $CA are its symbol with the start of its code, but M$ is millions.
  const [symbol, letters] = [text.replace(/[A-Z]/g, ''), text.replace(/[^A-Z]/g, '')];
  return signs.has(symbol) && currency.startsWith(letters) && !MAGNITUDE.test(letters);
}

/** Whether it is the sign of any currency. A single letter is more often a unit, as in 12 K. */
export function isCurrencySign(sign: string, locale: string): boolean {
  const text = bare(sign);
  if (/^(?!¢)\p{Sc}$/u.test(text)) return true;
  if (/^[A-Za-z]$/.test(text)) return false;
  const codes = Intl.supportedValuesOf('currency');
  const letters = text.replace(/[^A-Z]/g, '');
  if (letters && codes.some((code) => code.startsWith(letters) && isSignOf(text, code, locale)))
    return true;
  return remembered(locale, () => [
    ...codes.flatMap((code) => signsIn(locale, code)),
    ...Object.values(ALSO).flat(),
  ]).has(text);
}

export function putsSignFirst(locale: string): boolean {
  const format = new Intl.NumberFormat(locale, { style: 'currency', currency: 'EUR' });
  const types = format.formatToParts(1).map(({ type }) => type);
  return types.indexOf('currency') < types.indexOf('integer');
}
