import { formatCalendar, splitCalendar, type ClockKind } from '../../i18n/calendar-text.js';
import { parseInstant } from '../../xsd/values/calendar.js';
import { isSeveral } from '../clean.js';
import type { Field, Reading } from '../field.js';
import { plainCode } from '../read-contact.js';
import { blankParts, clockKindOf, SAMPLES } from './blank-parts.js';
import { conventionsOf, wordsOf } from './conventions.js';
import { findDates } from './find-dates.js';
import { findTime, findZone } from './find-time.js';

const MIDNIGHT = '00:00:00';
const UTC = ['Z', '+00:00'];
const LONGEST = 120;

/** Reads a date, a time or both. What the text does not say, such as an offset, stays as it was. */
export function readCalendar(given: string, field: Field): Reading {
  const { item, t, accepts } = field;
  const kind = clockKindOf(item);
  const text = plainCode(given);
  const example = SAMPLES[kind];
  // A date and its time are often two cells.
  if (isSeveral(text) && kind !== 'dateTime') return { problem: t('severalValues') };

  const [only, other] = parseInstant(kind, text) ? [text] : readingsOf(text, kind, field);
  if (!only || !parseInstant(kind, only)) return { problem: t('patternExample', { example }) };
  if (other) {
    const [first = '', second = ''] = [only, other].map((each) =>
      formatCalendar(kind, each, t.locale),
    );
    return { problem: t('ambiguousDate', { first, second, example }) };
  }

  const read = splitCalendar(kind, only);
  const held = splitCalendar(kind, field.value) ?? blankParts(item, accepts);
  if (!read || !held) return { value: only };
  // The same moment, in each way that the type's pattern might want it written.
  const zeros = held.fraction.replace(/\d/g, '0');
  const significant = read.fraction.replace(/\.?0+$/, '');
  const fractions = [read.fraction, significant + zeros.slice(significant.length)];
  const zone = read.zone || held.zone;
  const zones = UTC.includes(zone) ? [zone, ...UTC] : [zone];
  const spellings = fractions.flatMap((fraction) =>
    zones.map((each) => read.local + fraction + each),
  );
  const value = spellings.find((each) => accepts(each));
  // A native control shows neither offset nor fraction, so nobody could mend one that does not fit.
  const fitting = read.local + zeros + held.zone;
  if (!value && accepts(fitting)) return { problem: t('patternExample', { example: fitting }) };
  return { value: value ?? read.local + read.fraction + zone };
}

function readingsOf(text: string, kind: ClockKind, field: Field): string[] {
  if (text.length > LONGEST) return [];
  const { locale } = field.t;
  const conventions = conventionsOf(locale);
  const { zone, rest } = findZone(text.replace(/\s+/g, ' '));
  const found = findTime(rest, conventions);
  const datesIn = (part: string): string[] =>
    findDates(part.trim(), locale, field.takesForeign === true);
  // 24.07.30 is a date, though it looks like a time.
  const time = kind !== 'time' && datesIn(rest).length > 0 ? undefined : found;
  if (time && !parseInstant('time', time.clock)) return [];
  const dates = datesIn(time?.rest ?? rest);

  switch (kind) {
    case 'time': {
      const isAlone =
        time &&
        !/\d/.test(time.rest) &&
        wordsOf(time.rest).every((word) => conventions.fillers.has(word));
      return time && (isAlone || dates.length > 0) ? [time.clock + zone] : [];
    }
    case 'date':
      // A moment in another zone may fall on another day here.
      if (time && zone) return time.clock.startsWith(MIDNIGHT) ? dates : [];
      return dates.map((date) => date + zone);
    case 'dateTime': {
      const held = splitCalendar(kind, field.value)?.local.split('T')[1];
      return dates.map((date) => `${date}T${time?.clock ?? held ?? MIDNIGHT}${zone}`);
    }
  }
}
