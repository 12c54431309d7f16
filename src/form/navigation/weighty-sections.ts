import type { Item } from '../../payload/items/item.js';
import type { Plan } from '../../presentation/plan.js';
import type { OutlineSection } from '../../presentation/walk.js';

const FIT_ON_A_LINE = 6;
const LARGEST_KEPT = 3;
/** Past this, one section is as large as another. */
const MOST_COUNTED = 200;

/** Of more sections than the bar has room for: the largest, and those with a key amount. */
export function weightySections(
  sections: readonly OutlineSection[],
  plan: Plan,
): Set<OutlineSection> {
  const main = sections.filter(({ level }) => level === 1);
  if (main.length <= FIT_ON_A_LINE) return new Set(main);
  const largest = main
    .map((section) => ({ section, size: valuesIn(section.items) }))
    .sort((a, b) => b.size - a.size)
    .slice(0, LARGEST_KEPT);
  const aroundAmounts = new Set(
    plan.summary().flatMap(({ item, isAmount }) => (isAmount ? item.ancestors : [])),
  );
  const withAmounts = main.filter(({ items }) => items.some((item) => aroundAmounts.has(item)));
  return new Set([...largest.map(({ section }) => section), ...withAmounts]);
}

function valuesIn(items: readonly Item[], counted = 0): number {
  let count = counted;
  for (const item of items) {
    if (count >= MOST_COUNTED) break;
    count = item.kind === 'value' ? count + Number(item.filled) : valuesIn(item.children, count);
  }
  return count;
}
