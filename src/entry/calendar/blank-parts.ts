import { splitCalendar, type CalendarParts, type ClockKind } from '../../i18n/calendar-text.js';
import { NamedItem } from '../../payload/items/named-item.js';
import type { PayloadItem } from '../../payload/payload-item.js';
import type { SimpleType } from '../../xsd/model.js';

export const SAMPLES = {
  date: '2030-01-15',
  time: '12:00:00',
  dateTime: '2030-01-15T12:00:00',
} as const;

export function clockKindOf(item: PayloadItem): ClockKind {
  const builtIn = unionKindOf(item) ?? item.type?.builtIn;
  return builtIn === 'time' || builtIn === 'dateTime' ? builtIn : 'date';
}

/** For a union with dates in it: the kind that it came with, or else the simplest that it takes. */
export function unionKindOf(item: PayloadItem): ClockKind | undefined {
  if (!(item instanceof NamedItem) || item.valueType?.variety !== 'union') return undefined;
  const builtInsOf = (type: SimpleType): (string | undefined)[] =>
    type.variety === 'union' ? type.members.flatMap(builtInsOf) : [type.builtIn];
  const members = builtInsOf(item.valueType);
  const kinds = (['date', 'dateTime'] as const).filter((kind) => members.includes(kind));
  return kinds.find((kind) => splitCalendar(kind, item.loadedText ?? '')) ?? kinds[0];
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
