import { fold } from '../search.js';

export type DatePart = 'year' | 'month' | 'day';

/** How a locale writes dates and times. Its words are folded, and include the English ones. */
export interface Conventions {
  readonly order: readonly DatePart[];
  readonly separator: string;
  /** Month numbers, from 1, by name. */
  readonly months: ReadonlyMap<string, number>;
  /** The hours that a word such as "pm" adds. */
  readonly halves: ReadonlyMap<string, 0 | 12>;
  /** Weekdays, and words such as "at" and "de", which say nothing that the numbers do not. */
  readonly fillers: ReadonlySet<string>;
}

const FILLERS = 'st nd rd th of the er uhr o 年 月 日 년 월 일'.split(' ');
/** Korean's own words for the halves of a day, which some versions of `Intl` give as AM and PM. */
const HALVES: [string, 0 | 12][] = [
  [fold('오전'), 0],
  [fold('오후'), 12],
];
const MONTH_STYLES = (['long', 'short'] as const).flatMap((month) => [
  { month },
  { month, day: 'numeric' as const },
]);
const MONTHS = Array.from({ length: 12 }, (_, month) => Date.UTC(2030, month, 15));
const WEEK = Array.from({ length: 7 }, (_, day) => Date.UTC(2030, 0, 15 + day, 15));
const known = new Map<string, Conventions>();

export function wordsOf(text: string): string[] {
  return (text.match(/[\p{L}\p{M}]+/gu) ?? []).map(fold);
}

export function conventionsOf(locale: string): Conventions {
  const conventions = known.get(locale) ?? study(locale);
  known.set(locale, conventions);
  return conventions;
}

function study(locale: string): Conventions {
  // The locale comes last, so that its meaning of a word wins over the English one.
  const locales = ['en-GB', 'en', locale];
  const wordsFor = (
    type: string,
    times: number[],
    styles: Intl.DateTimeFormatOptions[],
  ): string[] =>
    locales
      .flatMap((each) => styles.map((style) => formatOf(each, style)))
      .flatMap((format) => times.flatMap((time) => format.formatToParts(time)))
      .flatMap((part) => (part.type === type ? wordsOf(part.value) : []));

  // Whole words, not the parts that Intl marks: Hebrew joins "in" to the month's name.
  const named = locales.flatMap((each) =>
    MONTH_STYLES.flatMap((style) => {
      const format = formatOf(each, style);
      return MONTHS.flatMap((time, month) =>
        wordsOf(format.format(time)).map((word): [string, number] => [word, month]),
      );
    }),
  );
  // A word in the name of several months, such as Catalan's "de", names none of them.
  const isShared = (word: string): boolean =>
    new Set(named.flatMap(([each, month]) => (each === word ? month : []))).size > 2;
  const styles = (['full', 'long', 'medium'] as const).flatMap((dateStyle) => [
    { dateStyle },
    { dateStyle, timeStyle: 'short' as const },
  ]);
  const fillers = [
    ...wordsFor('weekday', WEEK, [{ weekday: 'long' }, { weekday: 'short' }]),
    ...wordsFor('literal', WEEK.slice(0, 1), styles),
    // Chinese and Japanese write the weekday with no space after the sign for "day".
    ...wordsFor('weekday', WEEK, [{ weekday: 'long' }]).map((weekday) => `日${weekday}`),
    ...named.map(([word]) => word).filter(isShared),
  ];
  const hours = [Date.UTC(2030, 0, 1, 9), Date.UTC(2030, 0, 1, 15)];
  const halves = locales.flatMap((each) =>
    hours.map((hour, half): [string, 0 | 12] => {
      const parts = formatOf(each, { hour: 'numeric', hour12: true }).formatToParts(hour);
      const name = parts.find(({ type }) => type === 'dayPeriod')?.value ?? '';
      return [wordsOf(name).join(''), half ? 12 : 0];
    }),
  );
  const numeric = formatOf(locale, {}).formatToParts(MONTHS[0]);
  return {
    order: numeric.flatMap(({ type }) =>
      type === 'year' || type === 'month' || type === 'day' ? type : [],
    ),
    separator: /[./-]/.exec(numeric.map(({ value }) => value).join(''))?.[0] ?? '/',
    months: new Map(named.flatMap(([word, at]) => (isShared(word) ? [] : [[word, at + 1]]))),
    halves: new Map([...HALVES, ...halves]),
    fillers: new Set([...FILLERS.map(fold), ...fillers]),
  };
}

function formatOf(locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC', calendar: 'gregory' });
}
