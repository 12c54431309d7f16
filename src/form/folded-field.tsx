import type { ReactNode } from 'react';
import type { Item } from '../payload/items/item.js';
import { RepeatItem } from '../payload/items/repeat-item.js';
import { useFormContext } from './form-context.js';
import type { FormController } from './form-controller.js';
import { ItemFaults } from './item-messages.js';
import { useItem } from './use-item.js';

/** Shows an item that was waiting to be added, and puts the focus in it. */
export function unfold(item: Item, controller: FormController): void {
  const takesRow =
    item instanceof RepeatItem && item.particle.kind !== 'any' && item.parts.length === 0;
  const add = (): unknown => (takesRow ? item.addRow() : item.open());
  controller.focus(controller.history.record('add', item, add).item);
}

/** Stands in for an item that was removed, or that would otherwise unfold without end. */
export function FoldedField({
  item,
  label,
  actions,
}: {
  item: Item;
  label?: string | undefined;
  actions?: ReactNode;
}): ReactNode {
  const { t, controller } = useFormContext();
  const state = useItem<HTMLDivElement>(item);
  const named = { label: label ?? state.label };
  return (
    <div {...state.wrapper} className="htf-folded">
      {!state.readOnly && (
        <button
          type="button"
          className="htf-add"
          aria-describedby={state.describedBy}
          onClick={() => unfold(item, controller)}
        >
          {t('add', named)}
        </button>
      )}
      {actions}
      <ItemFaults state={state} />
    </div>
  );
}
