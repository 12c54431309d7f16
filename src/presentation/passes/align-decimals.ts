import type { Item } from '../../payload/items/item.js';
import type { NamedItem } from '../../payload/items/named-item.js';
import type { FieldNode } from '../plan.js';
import { shownParts } from '../shown-parts.js';
import type { Survey } from '../survey.js';
import { isDecimal } from '../value-kinds.js';
import { unitOf } from './join-attributes.js';

/** A rate with many decimals should not stretch the amounts beside it. */
const MOST_PADDED = 4;
const FEWEST_IN_A_LEDGER = 3;
const UNALIGNED: Alignment = { scale: undefined, isAligned: false };

type Alignment = Pick<FieldNode, 'scale' | 'isAligned'>;

let currencies: ReadonlySet<string> | undefined;

export function isCurrency(code: string): boolean {
  return (currencies ??= new Set(Intl.supportedValuesOf('currency'))).has(code);
}

const scales = new Map<string, number | undefined>();

/** The usual decimals of the currency that an amount is in, if its unit is one. */
export function currencyScale(unit: Item | undefined): number | undefined {
  const currency = unit?.value ?? '';
  if (!isCurrency(currency)) return undefined;
  if (!scales.has(currency)) {
    const format = new Intl.NumberFormat('en', { style: 'currency', currency });
    scales.set(currency, format.resolvedOptions().minimumFractionDigits);
  }
  return scales.get(currency);
}

/** The decimals that these values need to line up. They are only ever padded, never rounded. */
export function commonScale(items: readonly NamedItem[], survey: Survey): number | undefined {
  const [first] = items;
  if (!first || !survey.isDense || !items.every(isDecimal)) return undefined;
  const own = items.map(({ text }) => /\.(\d*)\s*$/.exec(text ?? '')?.[1]?.length ?? 0);
  return currencyScale(unitOf(first, survey)) ?? Math.min(Math.max(...own), MOST_PADDED);
}

/** For an amount in a section: the scale that it shares with the siblings that measure the same. */
export function alignmentOf(item: NamedItem, survey: Survey): Alignment {
  const { parent } = item;
  if (!parent || !survey.isDense || !isDecimal(item)) return UNALIGNED;
  const measureOf = (each: NamedItem): unknown => unitOf(each, survey)?.value ?? each.xsdType;
  const alignments = survey.settle('alignments', parent, () => {
    const alike = new Map<unknown, NamedItem[]>();
    for (const part of parent.parts.filter(isDecimal)) {
      const measure = measureOf(part);
      if (part.filled)
        alike
          .set(measure, alike.get(measure) ?? [])
          .get(measure)
          ?.push(part);
    }
    const align = (all: NamedItem[]): Alignment => {
      const scale = commonScale(all, survey);
      return { scale, isAligned: all.length > 1 && !!scale };
    };
    return new Map([...alike].map(([measure, all]) => [measure, align(all)]));
  });
  // Plain decimals have nothing in common but the type.
  const isPlain = item.type.name === item.type.builtIn && !unitOf(item, survey);
  return (!isPlain && alignments.get(measureOf(item))) || UNALIGNED;
}

export function padded(value: string, scale: number | undefined): string {
  const [, whole, fraction = ''] = /^([+-]?\d+)(?:\.(\d*))?$/.exec(value.trim()) ?? [];
  return whole && scale ? `${whole}.${fraction.padEnd(scale, '0')}` : value;
}

/** A group of nothing but amounts, which is read from the top down like a sum. */
export function isLedger(item: Item, survey: Survey): boolean {
  if (!survey.isReading || item.kind !== 'group') return false;
  const parts = shownParts(item, survey);
  return (
    parts.length >= FEWEST_IN_A_LEDGER &&
    parts.every((part) => isDecimal(part) && alignmentOf(part, survey).isAligned)
  );
}
