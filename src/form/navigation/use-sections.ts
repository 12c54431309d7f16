import { useMemo, useSyncExternalStore } from 'react';
import type { Fault } from '../../payload/faults/fault.js';
import type { Item } from '../../payload/items/item.js';
import type { Plan } from '../../presentation/plan.js';
import { sectionsOf, titleOf, walk } from '../../presentation/walk.js';
import { useFormChanges, useFormContext } from '../form-context.js';
import { weightySections } from './weighty-sections.js';

export interface OutlineEntry {
  readonly item: Item;
  readonly label: string;
  readonly level: number;
  /** It has a place in the bar even with no errors. */
  readonly isWeighty: boolean;
  readonly errors: number;
}

/** The page's sections, each with the number of errors that are shown in it. */
export function useSections(): readonly OutlineEntry[] {
  const { controller, plan } = useFormContext();
  const { root } = controller.payload;
  useFormChanges(controller);
  // The root's revision follows every change of shape, and no keystroke.
  const subscribe = useMemo(() => root.subscribe.bind(root), [root]);
  const shape = (): number => root.revision;
  const revision = useSyncExternalStore(subscribe, shape, shape);
  const [sections, weighty, lead] = useMemo(
    () => {
      const all = sectionsOf(plan);
      return [all, weightySections(all, plan), leadOf(plan)] as const;
    },
    // eslint-disable-next-line react-hooks/exhaustive-deps
    [plan, revision],
  );
  const { errors } = controller.fields;
  const inside = faultsInside(errors);
  const faultsIn = (items: readonly Item[]): Set<Fault> =>
    new Set(items.flatMap((each) => inside.get(each) ?? []));
  const entries = sections
    .filter(({ item }) => !item.concealed)
    .map((section, at) => ({
      ...section,
      isWeighty: weighty.has(section) || (at === 0 && lead === undefined),
      errors: faultsIn(section.items).size,
    }));
  if (lead === undefined) return entries;
  const elsewhere = faultsIn(sections.flatMap(({ items }) => items)).size;
  return [
    { item: root, label: lead, level: 1, isWeighty: true, errors: errors.length - elsewhere },
    ...entries,
  ];
}

/** The name for the fields at the top of the page, if it has any before its first section. */
function leadOf(plan: Plan): string | undefined {
  let name: string | undefined;
  for (const { node, label } of walk(plan)) {
    name ??= label;
    if (titleOf(node)) return undefined;
    if (node.kind === 'field') return name || undefined;
  }
  return undefined;
}

function faultsInside(faults: readonly Fault[]): Map<Item, Fault[]> {
  const inside = new Map<Item, Fault[]>();
  for (const fault of faults) {
    for (const item of [fault.item, ...fault.item.ancestors]) {
      const found = inside.get(item) ?? [];
      found.push(fault);
      inside.set(item, found);
    }
  }
  return inside;
}
