import { addWhole, compareDecimals, parseDecimal, type Decimal } from './decimal.js';

/** A point on the time line, in seconds. Without a zone it is read as if it were in UTC. */
export interface Instant {
  readonly seconds: Decimal;
  readonly zoned: boolean;
}

export interface Duration {
  readonly months: bigint;
  readonly seconds: Decimal;
}

const YEAR = '(?<year>-?(?:[1-9][0-9]{4,}|(?!0000)[0-9]{4}))';
const MONTH = '(?<month>0[1-9]|1[0-2])';
const DAY = '(?<day>0[1-9]|[12][0-9]|3[01])';
const TIME = '(?<hour>[01][0-9]|2[0-4]):(?<minute>[0-5][0-9]):(?<second>[0-5][0-9](?:\\.[0-9]+)?)';
const ZONE = '(?<zone>Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?';
const form = (parts: string): RegExp => new RegExp(`^${parts}${ZONE}$`);

export const calendarForms = {
  dateTime: form(`${YEAR}-${MONTH}-${DAY}T${TIME}`),
  date: form(`${YEAR}-${MONTH}-${DAY}`),
  time: form(TIME),
  gYearMonth: form(`${YEAR}-${MONTH}`),
  gYear: form(YEAR),
  gMonthDay: form(`--${MONTH}-${DAY}`),
  gDay: form(`---${DAY}`),
  gMonth: form(`--${MONTH}`),
} as const;

export type CalendarKind = keyof typeof calendarForms;

const DURATION =
  /^(-)?P(?=.)(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?(?:T(?=.)(?:(\d+)H)?(?:(\d+)M)?(?:((?:\d*\.)?\d+)S)?)?$/;
const DAY_SECONDS = 86_400n;
const WIDEST_ZONE = 14n * 3600n;

// XSD 1.0 part 2, 3.2.6.2: September 1696, February 1697, March 1903 and July 1903.
const REFERENCE_MONTHS = [1696n * 12n + 8n, 1697n * 12n + 1n, 1903n * 12n + 2n, 1903n * 12n + 6n];

export function parseInstant(kind: CalendarKind, text: string): Instant | undefined {
  const parts = calendarForms[kind].exec(text)?.groups;
  if (!parts) return undefined;
  // A leap year and a long month stand in for missing parts, so that --02-29 and ---31 exist.
  const { year = '1972', month = '1', day = '1', hour = '0', minute = '0', zone } = parts;
  const second = parseDecimal(parts.second ?? '0');
  if (!second || (hour === '24' && (minute !== '00' || second.units !== 0n))) return undefined;

  const months = BigInt(year) * 12n + BigInt(month) - 1n;
  const days = daysBefore(months) + BigInt(day) - 1n;
  if (days >= daysBefore(months + 1n)) return undefined;
  const hours = kind === 'time' ? Number(hour) % 24 : Number(hour);
  const minutes = hours * 60 + Number(minute) - zoneMinutes(zone);
  return {
    seconds: addWhole(second, days * DAY_SECONDS + BigInt(minutes * 60)),
    zoned: zone !== undefined,
  };
}

/** XSD 1.0 part 2, 3.2.7.4: zoned and unzoned times are only partly ordered. NaN when unknown. */
export function compareInstants(a: Instant, b: Instant): number {
  if (a.zoned === b.zoned) return compareDecimals(a.seconds, b.seconds);
  if (compareDecimals(addWhole(a.seconds, WIDEST_ZONE), b.seconds) < 0) return -1;
  return compareDecimals(addWhole(a.seconds, -WIDEST_ZONE), b.seconds) > 0 ? 1 : NaN;
}

export function parseDuration(text: string): Duration | undefined {
  const match = DURATION.exec(text);
  const second = match && parseDecimal((match[1] ?? '') + (match[7] ?? '0'));
  if (!match || !second) return undefined;
  const part = (index: number): bigint => BigInt(match[index] ?? 0) * (match[1] ? -1n : 1n);
  return {
    months: part(2) * 12n + part(3),
    seconds: addWhole(second, part(4) * DAY_SECONDS + part(5) * 3600n + part(6) * 60n),
  };
}

/** NaN when the order depends on the month in which the durations start. */
export function compareDurations(a: Duration, b: Duration): number {
  const end = (start: bigint, { months, seconds }: Duration): Decimal =>
    addWhole(seconds, daysBefore(start + months) * DAY_SECONDS);
  return REFERENCE_MONTHS.map((start) => compareDecimals(end(start, a), end(start, b))).reduce(
    (agreed, order) => (agreed === order ? order : NaN),
  );
}

function zoneMinutes(zone = 'Z'): number {
  if (zone === 'Z') return 0;
  const minutes = Number(zone.slice(1, 3)) * 60 + Number(zone.slice(4));
  return zone.startsWith('-') ? -minutes : minutes;
}

/** Days up to the start of a month, counted in years that begin in March, so leap days come last. */
function daysBefore(months: bigint): bigint {
  const year = floorDivide(months - 2n, 12n);
  const month = months - 2n - year * 12n;
  const leapDays = floorDivide(year, 4n) - floorDivide(year, 100n) + floorDivide(year, 400n);
  return year * 365n + leapDays + (153n * month + 2n) / 5n;
}

function floorDivide(a: bigint, b: bigint): bigint {
  return a / b - (a % b < 0n ? 1n : 0n);
}
