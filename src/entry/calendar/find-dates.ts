import { parseInstant } from '../../xsd/values/calendar.js';
import { conventionsOf, wordsOf, type DatePart } from './conventions.js';
import { fromOwnCalendar } from './own-calendar.js';

type Order = readonly DatePart[];

const YEAR_FIRST: Order = ['year', 'month', 'day'];
const DAY_FIRST: Order = ['day', 'month', 'year'];
const MONTH_FIRST: Order = ['month', 'day', 'year'];
/** How far from now a year of two digits may lie before its century is in doubt. */
const [YEARS_BACK, YEARS_AHEAD] = [50, 20];

/** Each day that the text could mean, as XML writes it. None if any of it is not understood. */
export function findDates(text: string, locale: string, takesForeign: boolean): string[] {
  const { months, fillers } = conventionsOf(locale);
  const words = wordsOf(text);
  if (words.some((word) => !months.has(word) && !fillers.has(word))) return [];
  const numbers = text.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3').match(/\d+/g) ?? [];
  // Spanish "mar" is both Tuesday and March, and a weekday comes first.
  const named = words.filter((word) => months.has(word));
  const month = months.get(named.at(-1) ?? '');
  const isNamed = numbers.length === 2 && month !== undefined;
  const unused = isNamed ? named.slice(0, -1) : named;
  if (unused.some((word) => !fillers.has(word)) || (!isNamed && numbers.length !== 3)) return [];

  const read = (order: Order): string[] => {
    const parts = isNamed ? order.filter((part) => part !== 'month') : order;
    const of = (part: DatePart): string => numbers[parts.indexOf(part)] ?? String(month);
    return yearsOf(of('year')).flatMap(
      (year) => dateOf(year, of('month'), of('day'), locale) ?? [],
    );
  };
  if (numbers[0]?.length === 4) return read(YEAR_FIRST);
  const { order, separator } = conventionsOf(locale);
  const hasFullYear = numbers.at(-1)?.length === 4;
  if (isNamed) return read(hasFullYear || order[0] !== 'year' ? DAY_FIRST : order);

  const isLocal = text.includes(separator) && !(hasFullYear && order[0] === 'year');
  const local = isLocal ? read(order) : [];
  if (local.length > 0 || (isLocal && !takesForeign)) return local;
  // Nobody writes the month first with dots.
  const isDotted = /\d\. ?\d/.test(text);
  const orders = isDotted && order[0] !== 'month' ? [DAY_FIRST] : [DAY_FIRST, MONTH_FIRST];
  return [...new Set([...orders, ...(hasFullYear ? [] : [YEAR_FIRST])].flatMap(read))];
}

function yearsOf(written: string): number[] {
  if (written.length !== 2) return written.length === 4 ? [Number(written)] : [];
  const now = new Date().getFullYear();
  const latest = now - ((now - Number(written)) % 100);
  if (latest + 100 <= now + YEARS_AHEAD) return [latest + 100];
  return latest >= now - YEARS_BACK ? [latest] : [latest, latest + 100];
}

function dateOf(year: number, month: string, day: string, locale: string): string | undefined {
  if (month.length > 2 || day.length > 2) return undefined;
  const date =
    fromOwnCalendar({ year, month: Number(month), day: Number(day) }, locale) ??
    [String(year).padStart(4, '0'), month.padStart(2, '0'), day.padStart(2, '0')].join('-');
  return parseInstant('date', date) && date;
}
