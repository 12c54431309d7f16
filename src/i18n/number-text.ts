import { latinDigits } from './digits.js';

interface Symbols {
  readonly point: string;
  readonly group: string;
}

export type ReadNumber =
  | { readonly kind: 'number'; readonly text: string }
  /** Each reading is XML text. */
  | { readonly kind: 'ambiguous'; readonly readings: readonly [string, string] }
  /** Digits and separators, but not as this locale writes them. */
  | { readonly kind: 'misshapen' }
  | { readonly kind: 'other' };

const XML_NUMBER = /^([+-]?)(\d*)(?:\.(\d*))?([eE][+-]?\d+)?$/;
/** In threes, or as in India. */
const GROUPED = /^[1-9](?:\d{0,2}(?:_\d{3})*|\d?(?:_\d\d)+)_\d{3}$/;
const DECIMALS = /^(?:\d*|(?:\d{3} )+\d{1,3})$/;
const symbols = new Map<string, Symbols>();

function symbolsOf(locale: string): Symbols {
  const known = symbols.get(locale);
  if (known) return known;
  const parts = new Intl.NumberFormat(locale, { numberingSystem: 'latn' }).formatToParts(1234567.5);
  const part = (type: string): string | undefined =>
    parts.find((each) => each.type === type)?.value;
  const found = { point: part('decimal') ?? '.', group: part('group') ?? '' };
  symbols.set(locale, found);
  return found;
}

/** XML text as the locale writes it, digit for digit. Anything but a number comes back as it is. */
export function formatNumber(xml: string, locale: string, grouped = false): string {
  const [, sign = '', whole, fraction, exponent = ''] = XML_NUMBER.exec(xml.trim()) ?? [];
  if (whole === undefined) return xml;
  const groups = grouped && /^[1-9]/.test(whole);
  const digits = groups ? BigInt(whole).toLocaleString(locale, { numberingSystem: 'latn' }) : whole;
  return (
    sign + digits + (fraction === undefined ? '' : symbolsOf(locale).point + fraction) + exponent
  );
}

/** Reads what a person typed. `mayBe` says whether the field could take a reading at all. */
export function readNumber(
  typed: string,
  locale: string,
  mayBe: (xml: string) => boolean,
): ReadNumber {
  const { point, group } = symbolsOf(locale);
  const [, sign = '', body, exponent = ''] =
    /^([+-]?) ?([\d.,' ]+?)([eE][+-]?\d+)?$/.exec(plainNumber(typed, locale)) ?? [];
  if (!body || !/\d/.test(body)) return { kind: 'other' };

  const [whole = '', fraction, surplus] = body.split(point);
  const marked = whole
    .trim()
    .replace(/[ ']/g, '_')
    .replaceAll(group || '_', '_');
  const decimals = fraction?.replaceAll(' ', '');
  const isShapely =
    (/^\d*$/.test(marked) || GROUPED.test(marked)) && DECIMALS.test(fraction?.trim() ?? '');
  if (surplus !== undefined || !isShapely) return { kind: 'misshapen' };

  const text =
    sign + marked.replaceAll('_', '') + (decimals === undefined ? '' : `.${decimals}`) + exponent;
  // Where a dot groups thousands, 1.234 is also how XML and most other software write a fraction.
  const asFraction = sign + body + exponent;
  const isTwoWay = group === '.' && /^\d+\.\d+$/.test(body) && mayBe(asFraction);
  return isTwoWay ? { kind: 'ambiguous', readings: [text, asFraction] } : { kind: 'number', text };
}

// NFKC takes care of full-width forms and of the spaces that Intl and word processors put in. It
// would also make 102 of 10², so raised, lowered and circled digits are kept from it.
export function plainNumber(typed: string, locale: string): string {
  return latinDigits(typed.replace(/\P{No}+/gu, (run) => run.normalize('NFKC')))
    .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
    .replace(/[\u2010-\u2015\u2212\u30FC]/g, '-')
    .replace(/[’ʼ]/g, "'")
    .replaceAll('٫', symbolsOf(locale).point)
    .replaceAll('٬', ' ')
    .replaceAll('。', '.')
    .replaceAll('、', ',')
    .trim();
}
