import { splitCalendar, type CalendarParts, type ClockKind } from '../../i18n/calendar-text.js';
import type { PayloadItem } from '../../payload/payload-item.js';

export const SAMPLES = {
  date: '2030-01-15',
  time: '12:00:00',
  dateTime: '2030-01-15T12:00:00',
} as const;

export function clockKindOf({ type }: PayloadItem): ClockKind {
  const builtIn = type?.builtIn;
  return builtIn === 'time' || builtIn === 'dateTime' ? builtIn : 'date';
}

/** The zone and fraction for a new value: none, unless the type's pattern asks for them. */
export function blankParts(
  item: PayloadItem,
  accepts: (value: string) => boolean,
): CalendarParts | undefined {
  const kind = clockKindOf(item);
  const plain = { local: '', fraction: '', zone: '' };
  const { minInclusive, maxInclusive, minExclusive, maxExclusive } = item.type?.facets ?? {};
  const bounds = [minInclusive, maxInclusive].flatMap(
    (each) => splitCalendar(kind, each ?? '')?.local ?? [],
  );
  for (const fraction of kind === 'date' ? [''] : ['', '.000']) {
    for (const zone of ['', 'Z', '+00:00']) {
      const fits = (local: string): boolean => accepts(local + fraction + zone);
      if ([SAMPLES[kind], ...bounds].some(fits)) return { ...plain, fraction, zone };
    }
  }
  return (minExclusive ?? maxExclusive) ? plain : undefined;
}
