import { useState, useSyncExternalStore, type ReactNode } from 'react';
import { Disclosure } from '../../components/disclosure.js';
import type { Difference } from '../../payload/differences/find-differences.js';
import type { Item } from '../../payload/items/item.js';
import { useFormContext } from '../form-context.js';
import { elementOf, formAround, goTo } from '../navigation/go-to.js';
import { DifferenceList } from './difference-list.js';
import type { Marks } from './marks.js';

export function useDifferences(marks: Marks): readonly Difference[] {
  const all = (): readonly Difference[] => marks.all;
  return useSyncExternalStore(marks.changes.subscribe, all, all);
}

/** "3 changes", which unfolds to a list that leads to each. */
export function ChangeSummary(): ReactNode {
  const { t, controller } = useFormContext();
  const { marks } = controller;
  const differences = useDifferences(marks);
  const [isOpen, setOpen] = useState(false);
  if (differences.length === 0) return null;
  const show = (item: Item, button: HTMLElement): void => {
    const form = formAround(button);
    goTo(item, controller, button);
    requestAnimationFrame(() => {
      if (controller.wanted !== item || elementOf(item, form)) return;
      // No fold was hiding it: the page has no place for it.
      const place = marks.nearestDrawn(item);
      if (place) goTo(place, controller, button);
      else controller.focus(undefined);
    });
  };
  return (
    <Disclosure
      look="aside"
      attributes={{ className: 'htf-changes', 'data-changes': differences.length }}
      title={t('changeCount', { count: differences.length })}
      isOpen={isOpen}
      onToggle={setOpen}
    >
      {isOpen && <DifferenceList differences={differences} onPick={show} />}
    </Disclosure>
  );
}
