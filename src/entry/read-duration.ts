import { plainNumber, readNumber } from '../i18n/number-text.js';
import { NamedItem } from '../payload/items/named-item.js';
import type { PayloadItem } from '../payload/payload-item.js';
import { parseDuration } from '../xsd/values/calendar.js';
import { cleanCode } from './clean.js';
import type { Field, Reading } from './field.js';
import { readAmount } from './read-amount.js';
import { fold } from './search.js';

export const DURATION_UNITS = ['years', 'months', 'days', 'hours', 'minutes', 'seconds'] as const;

const DURATION =
  /^P(?=.)(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?(?:T(?=.)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d+)?)S)?)?$/;
const CLOCK = /^(\d+):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?$/;
/** Counts that bring out each of a language's plural forms. */
const COUNTS = [1, 2, 3, 5, 11, 100];
const LONGEST = 200;

/** A number for each unit. Undefined for a negative duration, or for text that is none at all. */
export function splitDuration(value: string): string[] | undefined {
  const match = value.trim() ? DURATION.exec(value.trim()) : [];
  return match ? DURATION_UNITS.map((_, index) => match[index + 1] ?? '') : undefined;
}

export function joinDuration(parts: readonly string[]): string {
  const marked = parts.map((part, index) => part && part + 'YMDHMS'.charAt(index));
  const [date, time] = [marked.slice(0, 3).join(''), marked.slice(3).join('')];
  return date + time && `P${date}${time && `T${time}`}`;
}

/** In words, which `readDuration` reads. Undefined where `splitDuration` is. */
export function durationText(
  value: string,
  locale: string,
  clock: 'long' | 'short',
): string | undefined {
  const words = splitDuration(value)?.flatMap((part, index) => {
    if (!part) return [];
    const format = new Intl.NumberFormat(locale, {
      style: 'unit',
      unit: DURATION_UNITS[index]?.slice(0, -1),
      // A short month, "m." in French, could be a minute.
      unitDisplay: index < DURATION_UNITS.indexOf('hours') ? 'long' : clock,
      useGrouping: false,
      maximumFractionDigits: 20,
    });
    return format.format(part as `${number}`);
  });
  return words?.join(' ');
}

/** Whether it is a union with durations, as in "a duration or a number of hours". */
export function mayBeDuration(item: PayloadItem): boolean {
  const type = item instanceof NamedItem ? item.valueType : undefined;
  return type?.variety === 'union' && type.members.some(({ builtIn }) => builtIn === 'duration');
}

/** For such a union: a duration, or else whatever else it takes. */
export function readDurationOrOther(text: string, field: Field): Reading {
  if (!cleanCode(text)) return { value: '' };
  const duration = readDuration(text, field);
  const readings = [duration, readAmount(text, field)];
  return readings.find(({ value }) => value !== undefined && field.accepts(value)) ?? duration;
}

/** Reads `PT2H30M`, a spreadsheet's `2:30:00`, and `2 hours 30 minutes` in the locale or English. */
export function readDuration(text: string, { t }: Field): Reading {
  const plain = plainNumber(text, t.locale);
  if (parseDuration(plain.toUpperCase())) return { value: plain.toUpperCase() };
  const parts =
    plain.length > LONGEST ? undefined : (fromClock(plain) ?? fromWords(plain, t.locale));
  const value = parts && joinDuration(parts);
  return value && splitDuration(value)
    ? { value }
    : { problem: t('enter', { what: t('kindDuration') }) };
}

function fromClock(text: string): string[] | undefined {
  const [, hours, ...rest] = CLOCK.exec(text) ?? [];
  if (!hours) return undefined;
  const counts = [hours, ...rest].map((part = '0') =>
    part.replace(',', '.').replace(/^0+(?=\d)/, ''),
  );
  return ['', '', '', ...counts.map((count, index) => (index > 0 && count === '0' ? '' : count))];
}

function fromWords(text: string, locale: string): string[] | undefined {
  const [lead, ...pieces] = text.split(/(\d+(?:[.,]\d+)?)/);
  if (lead) return undefined;
  const names = DURATION_UNITS.map((unit) => namesOf(unit.slice(0, -1), locale));
  const parts = DURATION_UNITS.map(() => '');
  for (let at = 0; at < pieces.length; at += 2) {
    const count = readNumber(pieces[at] ?? '', locale, () => true);
    const word = fold(pieces[at + 1]?.replace(/,| and /g, '') ?? '');
    // "3 m" is months or minutes, unless hours come before it.
    const fitting = names.flatMap((each, index) =>
      each.has(word) && !parts.slice(index).some(Boolean) ? index : [],
    );
    const [unit, other] = fitting;
    if (count.kind !== 'number' || unit === undefined || other !== undefined) return undefined;
    parts[unit] = count.text;
  }
  return parts;
}

function namesOf(unit: string, locale: string): Set<string> {
  const formats = [locale, 'en'].flatMap((each) =>
    (['long', 'short', 'narrow'] as const).map(
      (unitDisplay) => new Intl.NumberFormat(each, { style: 'unit', unit, unitDisplay }),
    ),
  );
  const parts = formats.flatMap((format) => COUNTS.flatMap((count) => format.formatToParts(count)));
  return new Set(parts.flatMap(({ type, value }) => (type === 'unit' ? fold(value) : [])));
}
