import fc from 'fast-check';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { readCalendar } from '../../src/entry/calendar/read-calendar.js';
import { readDuration } from '../../src/entry/read-duration.js';
import { mutatedText, seeded } from '../support/mutations.js';
import { restriction } from '../support/schemas.js';
import { fieldOf } from './field.js';

// The century of a two-digit year depends on today.
beforeAll(() => vi.setSystemTime('2030-01-01'));
afterAll(() => vi.useRealTimers());

const read = async (kind, locale, text, held = '') =>
  readCalendar(text, await fieldOf(`xs:${kind}`, { locale, xml: `<v>${held}</v>` }));

test.each([
  ['date', 'en-US', ' 2030-07-24\r\n', '2030-07-24'],
  ['date', 'en-US', '7/4/2030', '2030-07-04'],
  ['date', 'en-GB', '7/4/2030', '2030-04-07'],
  ['date', 'en-US', '24/07/2030', '2030-07-24'],
  ['date', 'en-US', '4.7.2030', undefined],
  ['date', 'en-US', '24-Jul-30', '2030-07-24'],
  ['date', 'en-US', 'Wednesday, July 24th, 2030', '2030-07-24'],
  ['date', 'en-US', '\u200E7/\u200E24/\u200E2030 12:00:00 AM', '2030-07-24'],
  ['date', 'en-US', '20300724', '2030-07-24'],
  ['date', 'de-DE', '4.7.30', '2030-07-04'],
  ['date', 'ja-JP', '２０３０年７月２４日', '2030-07-24'],
  ['date', 'th-TH', '24/7/2573', '2030-07-24'],
  ['date', 'en-US', '2030-02-30', undefined],
  ['date', 'en-US', '47688', undefined],
  ['date', 'en-US', '2030-07-24T23:30:00Z', undefined],
  ['date', 'en-US', '2030-07-24\t2030-07-25', undefined],
  ['time', 'en-US', '2:30 p.m.', '14:30:00'],
  ['time', 'en-US', '12:05 AM', '00:05:00'],
  ['time', 'fr-FR', '14h30', '14:30:00'],
  ['time', 'de-DE', '14.30 Uhr', '14:30:00'],
  ['time', 'ko-KR', '오후 2:30', '14:30:00'],
  ['time', 'en-US', '14:30 CST', undefined],
  ['time', 'en-US', '25:00', undefined],
  ['dateTime', 'en-US', '7/24/2030\t2:30 PM', '2030-07-24T14:30:00'],
  ['dateTime', 'en-US', 'Wed, 24 Jul 2030 14:30:00 +0200', '2030-07-24T14:30:00+02:00'],
  ['dateTime', 'en-US', '2030-07-24 14:30:15.250', '2030-07-24T14:30:15.250'],
])('as a %s in %s, %j is %s', async (kind, locale, text, value) => {
  expect((await read(kind, locale, text)).value).toBe(value);
});

test('a date with two readings is asked about', async () => {
  expect((await read('date', 'de-DE', '04/07/2030')).problem).toBe(
    'This could be 04.07.2030 or 07.04.2030. Write it like 2030-01-15',
  );
});

test('what a paste does not say stays as it was', async () => {
  expect(await read('dateTime', 'en-US', '2030-07-24', '2024-01-01T10:15:00+02:00')).toEqual({
    value: '2030-07-24T10:15:00+02:00',
  });
});

test("a paste is spelt as the type's pattern wants it", async () => {
  const field = await fieldOf(restriction('xs:dateTime', { pattern: '.+\\.\\d{3}Z' }));
  expect(readCalendar('2030-07-24 14:30 UTC', field)).toEqual({
    value: '2030-07-24T14:30:00.000Z',
  });
});

test('any date that Intl writes is read back', async () => {
  const locales =
    'en-US en-GB de fr es it pt-BR nl pl cs ru tr sv fi hu ja ko zh-CN zh-TW he ar-EG hi';
  const fields = await Promise.all(
    locales.split(' ').map((locale) => fieldOf('xs:date', { locale })),
  );
  const days = fc.date({ min: new Date('1990'), max: new Date('2045'), noInvalidDate: true });
  const check = (field, day, dateStyle) => {
    const text = day.toLocaleDateString(field.t.locale, { dateStyle, timeZone: 'UTC' });
    expect(readCalendar(text, field), `${field.t.locale} ${text}`).toEqual({
      value: day.toISOString().slice(0, 10),
    });
  };
  const styles = fc.constantFrom('short', 'medium', 'long', 'full');
  fc.assert(fc.property(fc.constantFrom(...fields), days, styles, check), seeded(1000));
});

test('a damaged date is refused, or is a valid one made of the numbers in the text', async () => {
  const fields = await Promise.all(
    ['xs:date', 'xs:time', 'xs:dateTime'].flatMap((type) =>
      ['en-US', 'de-DE'].map((locale) => fieldOf(type, { locale })),
    ),
  );
  const damaged = mutatedText(
    ['2030-07-24', '7/24/2030 2:30 PM', '24. Juli 2030, 14:30', '14:30:15+02:00'],
    [...'0139/.-:, TZa\t\u200E\uD800', 'pm', 'UTC'],
  );
  const check = (field, text) => {
    const { value, problem } = readCalendar(text, field);
    if (value === undefined) expect(problem).toMatch(/\w/);
    else {
      expect(field.accepts(value), value).toBe(true);
      const day = /^\d+-\d\d-0?(\d+)/.exec(value)?.[1] ?? '';
      expect(text.replace(/[\u200E\uD800]/g, '')).toContain(day);
    }
  };
  fc.assert(fc.property(fc.constantFrom(...fields), damaged, check), seeded(5000));
});

test.each([
  ['en-US', 'pt2h30m\n', 'PT2H30M'],
  ['en-US', '36:05:00', 'PT36H5M'],
  ['en-US', '2 hours and 30 minutes', 'PT2H30M'],
  ['en-US', '2h 30m', 'PT2H30M'],
  ['de-DE', '3 Tage, 1,5 Sekunden', 'P3DT1.5S'],
  ['en-US', '3 m', undefined],
  ['en-US', '1.5 hours', undefined],
  ['en-US', '12', undefined],
])('as a duration in %s, %j is %s', async (locale, text, value) => {
  expect(readDuration(text, await fieldOf('xs:duration', { locale })).value).toBe(value);
});

test('a damaged duration is refused or valid', async () => {
  const field = await fieldOf('xs:duration');
  const damaged = mutatedText(['P1DT2H', '2:30:15', '2 days 3 hr'], [...'019PTHM:.,- h\t']);
  const check = (text) => {
    const { value, problem } = readDuration(text, field);
    expect(value === undefined ? problem !== '' : field.accepts(value)).toBe(true);
  };
  fc.assert(fc.property(damaged, check), seeded(1000));
});
