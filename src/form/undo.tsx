import type { ReactNode } from 'react';
import type { Item } from '../payload/items/item.js';
import { useFormContext } from './form-context.js';

interface Props {
  readonly label: string;
  /** What was removed, or the list that it was removed from. */
  readonly restores: Item;
  readonly focuses: Item;
  readonly role?: 'status';
}

/** Says that something was removed, and offers to bring it back. */
export function Undo({ label, restores, focuses, role }: Props): ReactNode {
  const { t, controller } = useFormContext();
  return (
    <span className="htf-undo" role={role}>
      {t('removed', { label })}{' '}
      <button
        type="button"
        className="htf-link"
        onClick={() => {
          restores.restore();
          controller.focus(focuses);
        }}
      >
        {t('undo')}
      </button>
    </span>
  );
}
