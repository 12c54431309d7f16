import { useEffect, useRef, type ReactNode } from 'react';
import { IconButton } from '../../components/icon-button.js';
import type { Item } from '../../payload/items/item.js';
import type { RowPlace } from '../../presentation/plan.js';
import { useFormContext } from '../form-context.js';
import { move, remove } from '../gestures.js';

interface Props {
  readonly row: Item;
  readonly label: string;
  readonly place: RowPlace;
}

export function RowActions({ row, label, place }: Props): ReactNode {
  const { t, controller } = useFormContext();
  const { index, isLast, canRemove } = place;
  // Moving a node in the page takes the focus from it.
  const pressed = useRef<HTMLElement | null>(null);
  useEffect(() => {
    pressed.current?.focus();
    pressed.current = null;
  }, [index]);

  const moveTo = (button: HTMLElement, to: number): void => {
    pressed.current = button;
    move(row, to, controller);
  };
  const isAlone = index === 0 && isLast;
  return (
    <span className="htf-row-actions">
      {!isAlone && (
        <IconButton
          icon="up"
          name={t('moveUp', { label })}
          idle={index === 0}
          onClick={(button) => moveTo(button, index - 1)}
        />
      )}
      {!isAlone && (
        <IconButton
          icon="down"
          name={t('moveDown', { label })}
          idle={isLast}
          onClick={(button) => moveTo(button, index + 1)}
        />
      )}
      {canRemove && (
        <IconButton
          icon="remove"
          name={t('removeNamed', { label })}
          onClick={() => remove(row, controller)}
        />
      )}
    </span>
  );
}
