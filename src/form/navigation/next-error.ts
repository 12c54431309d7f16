import { inFormOrder } from '../../payload/faults/find-faults.js';
import type { Item } from '../../payload/items/item.js';
import type { Plan } from '../../presentation/plan.js';
import { walk } from '../../presentation/walk.js';
import type { FormController } from '../form-controller.js';

/**
 * The item in error that comes after or before the one at `path`, in the order of the page, which a
 * layout can make another than the document's. After the last comes the first.
 */
export function nextError(
  { fields, payload }: FormController,
  plan: Plan,
  path: string | undefined,
  step: 1 | -1,
): Item | undefined {
  const places = new Map<Item, number>();
  for (const { item } of walk(plan)) {
    const line = item ? [item, ...item.ancestors].reverse() : [];
    for (const each of line) if (!places.has(each)) places.set(each, places.size);
  }
  const placeOf = (item: Item): number =>
    places.get(item) ?? (item.parent ? placeOf(item.parent) : 0);
  const errors = inFormOrder(payload.root, fields.errors)
    .map(({ item }) => item)
    .sort((a, b) => placeOf(a) - placeOf(b));

  const at = errors.findLastIndex((item) => item.path === path);
  if (at >= 0) return errors.at((at + step) % errors.length);
  const here = [...places].find(([item]) => item.path === path)?.[1] ?? -1;
  return step > 0
    ? (errors.find((item) => placeOf(item) > here) ?? errors[0])
    : (errors.findLast((item) => placeOf(item) < here) ?? errors.at(-1));
}
