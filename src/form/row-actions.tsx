import { useEffect, useRef, type ReactNode } from 'react';
import type { Item } from '../payload/items/item.js';
import type { RepeatItem } from '../payload/items/repeat-item.js';
import { IconButton } from '../components/icon-button.js';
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

export function RowActions({ list, row, index, label, isLast, canRemove }: RowProps): ReactNode {
  const { t, controller } = useFormContext();
  // Moving a node in the page takes the focus from it.
  const pressed = useRef<HTMLElement | null>(null);
  useEffect(() => {
    pressed.current?.focus();
    pressed.current = null;
  }, [index]);

  const move = (button: HTMLElement, to: number): void => {
    pressed.current = button;
    controller.history.record('move', row, () => list.moveRow(row, to));
  };
  const remove = (): void => {
    controller.history.record('remove', row, () => list.removeRow(row));
    controller.focus(list.parts[index] ?? list.parts.at(-1) ?? list);
  };
  const isAlone = index === 0 && isLast;
  return (
    <span className="htf-row-actions">
      {!isAlone && (
        <IconButton
          icon="up"
          name={t('moveUp', { label })}
          idle={index === 0}
          onClick={(button) => move(button, index - 1)}
        />
      )}
      {!isAlone && (
        <IconButton
          icon="down"
          name={t('moveDown', { label })}
          idle={isLast}
          onClick={(button) => move(button, index + 1)}
        />
      )}
      {canRemove && (
        <IconButton icon="remove" name={t('removeNamed', { label })} onClick={remove} />
      )}
    </span>
  );
}
