import { parseInstant } from '../xsd/values/calendar.js';

export type ClockKind = 'date' | 'time' | 'dateTime';

/** A date or time as a native control holds it, and the parts that such a control cannot hold. */
export interface CalendarParts {
  readonly local: string;
  /** With its point. */
  readonly fraction: string;
  readonly zone: string;
}

const PARTS = /^((?:\d{4}-\d\d-\d\d)?T?(?:(?!24)\d\d:\d\d:\d\d)?)(\.\d+)?(Z|[+-]\d\d:\d\d)?$/;

/** Undefined for text that is not valid, or that no native control can show, such as 24:00:00. */
export function splitCalendar(kind: ClockKind, text: string): CalendarParts | undefined {
  const [, local, fraction = '', zone = ''] = PARTS.exec(text.trim()) ?? [];
  return local && parseInstant(kind, text.trim()) ? { local, fraction, zone } : undefined;
}

export function describeZone(zone: string): string {
  return zone && `UTC${zone === 'Z' ? '' : zone}`;
}

/** The clock and calendar as written, in the locale's words. Nothing is moved to another zone. */
export function formatCalendar(kind: ClockKind, text: string, locale: string): string {
  const parts = splitCalendar(kind, text);
  if (!parts) return text;
  const { local, zone } = parts;
  const stamp = { date: `${local}T00:00:00`, time: `2000-01-01T${local}`, dateTime: local }[kind];
  const format = formatFor(locale, {
    timeZone: 'UTC',
    ...(kind !== 'time' && { dateStyle: 'medium' }),
    ...(kind !== 'date' && { timeStyle: local.endsWith(':00') ? 'short' : 'medium' }),
  });
  // Node and browsers disagree on the kind of space before "PM", which would break hydration.
  const words = format.format(new Date(`${stamp}Z`)).replace(/\u202F/g, ' ');
  return `${words} ${describeZone(zone)}`.trim();
}

const MOST_FORMATS = 100;
const formats = new Map<string, Intl.DateTimeFormat>();

// Making one takes longer than drawing a field.
function formatFor(locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const key = JSON.stringify([locale, options]);
  const format = formats.get(key) ?? new Intl.DateTimeFormat(locale, options);
  if (formats.size < MOST_FORMATS) formats.set(key, format);
  return format;
}
