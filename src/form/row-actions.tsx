import { useEffect, useRef, type ReactNode } from 'react';
import type { Item } from '../payload/items/item.js';
import type { RepeatItem } from '../payload/items/repeat-item.js';
import { useFormContext } from './form-context.js';

export interface RowProps {
  readonly list: RepeatItem;
  readonly row: Item;
  readonly index: number;
  readonly label: string;
  readonly isLast: boolean;
  readonly canRemove: boolean;
  readonly readOnly: boolean;
}

const ICONS = { up: 'M4 10l4-4 4 4', down: 'M4 6l4 4 4-4', remove: 'M4 4l8 8M12 4l-8 8' } as const;

export function RowActions({ list, row, index, label, isLast, canRemove }: RowProps): ReactNode {
  const { t, controller } = useFormContext();
  // Moving a node in the page takes the focus from it.
  const pressed = useRef<HTMLElement | null>(null);
  useEffect(() => {
    pressed.current?.focus();
    pressed.current = null;
  }, [index]);

  const button = (
    icon: keyof typeof ICONS,
    name: string,
    enabled: boolean,
    action: () => void,
  ): ReactNode => (
    <button
      type="button"
      className="htf-icon"
      aria-label={name}
      title={name}
      aria-disabled={!enabled || undefined}
      onClick={(event) => {
        if (!enabled) return;
        pressed.current = event.currentTarget;
        action();
      }}
    >
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <path d={ICONS[icon]} />
      </svg>
    </button>
  );
  const remove = (): void => {
    list.removeRow(row);
    controller.focus(list.parts[index] ?? list.parts.at(-1) ?? list);
  };
  const isAlone = index === 0 && isLast;
  return (
    <span className="htf-row-actions">
      {!isAlone &&
        button('up', t('moveUp', { label }), index > 0, () => list.moveRow(row, index - 1))}
      {!isAlone &&
        button('down', t('moveDown', { label }), !isLast, () => list.moveRow(row, index + 1))}
      {canRemove && button('remove', t('removeNamed', { label }), true, remove)}
    </span>
  );
}
