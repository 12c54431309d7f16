import type { DatePart } from './conventions.js';

type Day = Readonly<Record<DatePart, number>>;

const DAY = 86_400_000;
const REACH = 150;
const formats = new Map<string, Intl.DateTimeFormat>();

const rankOf = ({ year, month, day }: Day): number => (year * 100 + month) * 100 + day;

/**
 * The Gregorian date for a day of the locale's own calendar, such as the Thai or the Persian. It is
 * `''` where that calendar has no such day, and undefined where the year is not one of its years.
 */
export function fromOwnCalendar(wanted: Day, locale: string): string | undefined {
  const format =
    formats.get(locale) ??
    new Intl.DateTimeFormat(locale, { timeZone: 'UTC', numberingSystem: 'latn' });
  formats.set(locale, format);
  const dayAt = (days: number): Day => {
    const parts = format.formatToParts(days * DAY);
    const of = (part: DatePart): number => Number(parts.find(({ type }) => type === part)?.value);
    return { year: of('year'), month: of('month'), day: of('day') };
  };
  const today = Math.floor(Date.now() / DAY);
  if (format.resolvedOptions().calendar === 'gregory') return undefined;
  if (!(Math.abs(dayAt(today).year - wanted.year) < REACH)) return undefined;

  // Intl converts only the other way, so the day is searched for.
  let [low, high] = [today - REACH * 366, today + REACH * 366];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (rankOf(dayAt(middle)) < rankOf(wanted)) low = middle + 1;
    else high = middle;
  }
  return rankOf(dayAt(low)) === rankOf(wanted)
    ? new Date(low * DAY).toISOString().slice(0, 10)
    : '';
}
