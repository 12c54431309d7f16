import { formatNumber, plainNumber, readNumber } from '../i18n/number-text.js';
import { cleanCode, isSeveral } from './clean.js';
import { currencyOf, isCurrencySign, isSignOf, putsSignFirst } from './currency.js';
import type { Field, Reading } from './field.js';

/** A number, and what accounts write around it. */
interface Amount {
  readonly figures: string;
  readonly minus: '' | '-';
  /** A currency sign, or any other text, before and after the figures. */
  readonly before: string;
  readonly after: string;
}

const AROUND = /^(\D*?)((?:(?<!\p{L})[.,])?\d(?:.*\d)?[.,]?)(\D*)$/u;
/** Japanese accounts mark a loss with a triangle. */
const MINUS = /[-▲△]/g;
/** One separator before three digits, which either groups thousands or starts a fraction. */
const TWO_WAY = /^[1-9]\d{0,2}[.,]\d{3}$/;
/** A locale that writes 1,234.5 and one that writes 1.234,5. */
const BOTH_WAYS = ['en', 'de'];
const LONGEST = 1000;

/** Reads a number as people and spreadsheets write it. What is no number at all stays as it is. */
export function readAmount(text: string, field: Field): Reading {
  const { t, accepts } = field;
  if (isSeveral(text)) return { problem: t('severalValues') };
  const asItIs = { value: cleanCode(text) };
  const amount = text.length <= LONGEST && takeApart(plainNumber(text, t.locale));
  if (!amount) return asItIs;

  const { figures, minus, before, after } = amount;
  const isPercent = /^[%٪]$/.test(before + after);
  const signs = isPercent ? [] : [before, after].filter(Boolean);
  for (const sign of signs) {
    const currency = currencyOf(field.item);
    if (currency && isSignOf(sign, currency, t.locale)) continue;
    if (!isCurrencySign(sign, t.locale)) return asItIs;
    if (currency) return { problem: t('otherCurrency', { currency, sign }) };
  }

  const isMoney = signs.length > 0;
  const isLocalMoney = isMoney && (before !== '') === putsSignFirst(t.locale);
  // In English, 1.234 € would be a fraction, but it was hardly written in English.
  if (isMoney && !isLocalMoney && TWO_WAY.test(figures) && hasPoint(figures, t.locale)) {
    const [whole, fraction] = ['', '.'].map((point) => minus + figures.replace(/[.,]/, point));
    if (whole && fraction && accepts(fraction)) return eitherOf([whole, fraction], field);
    if (whole) return { value: whole };
  }

  const read = readFigures(minus + figures, field, isLocalMoney);
  if (read.value === undefined || !isPercent) return read;
  const share = hundredthOf(read.value);
  if (!accepts(share) || !/[1-9]/.test(share)) return read;
  return accepts(read.value) ? eitherOf([read.value, share], field) : { value: share };
}

function hasPoint(figures: string, locale: string): boolean {
  return figures.includes(formatNumber('.', locale));
}

function takeApart(text: string): Amount | undefined {
  // "12,-" is twelve and no cents.
  const [, head, figures, tail] = AROUND.exec(text.replace(/(?<=\d)[.,]--?(?=\D*$)/, '')) ?? [];
  if (head === undefined || !figures || tail === undefined) return undefined;
  const inBrackets = head.includes('(') && tail.includes(')');
  const [start, end] = inBrackets ? [head.replace('(', ''), tail.replace(')', '')] : [head, tail];
  const minuses = ((start + end).match(MINUS)?.length ?? 0) + Number(inBrackets);
  const plus = minuses === 0 && start.startsWith('+') ? '+' : '';
  if (minuses > 1 || /[^\d.,' eE+-]/.test(figures)) return undefined;
  return {
    figures: plus + figures,
    minus: minuses ? '-' : '',
    before: start.slice(plus.length).replace(MINUS, '').trim(),
    after: end.replace(MINUS, '').trim(),
  };
}

function readFigures(figures: string, field: Field, isLocalMoney: boolean): Reading {
  const { t, accepts } = field;
  // No program writes XML's 1.234 with a currency sign, so beside one the locale's reading holds.
  const read = readNumber(figures, t.locale, (xml) => !isLocalMoney && accepts(xml));
  if (read.kind === 'number') return { value: read.text };
  if (read.kind === 'ambiguous') return eitherOf(read.readings, field);

  const [only, other] = BOTH_WAYS.flatMap((locale) => {
    const foreign = field.takesForeign && readNumber(figures, locale, () => false);
    return foreign && foreign.kind === 'number' ? foreign.text : [];
  });
  if (only && other) return eitherOf([only, other], field);
  if (only) return { value: only };
  return { problem: t('numberFormat', { example: formatNumber('1234.56', t.locale, true) }) };
}

function eitherOf(readings: readonly [string, string], { t }: Field): Reading {
  const [first = '', second = ''] = readings.map((each) => formatNumber(each, t.locale));
  return { problem: t('ambiguousNumber', { first, second }) };
}

function hundredthOf(xml: string): string {
  const [, sign = '', whole = '', rest = ''] = /^([+-]?)(\d*)\.?(.*)$/.exec(xml) ?? [];
  const digits = whole.padStart(3, '0');
  return `${sign}${digits.slice(0, -2)}.${digits.slice(-2)}${rest}`;
}
