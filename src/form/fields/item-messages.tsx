import type { ReactNode } from 'react';
import { Button } from '../../components/button.js';
import { Message } from '../../components/message.js';
import { describeFault, type Fault } from '../../payload/faults/fault.js';
import { ElementItem } from '../../payload/items/element-item.js';
import type { Item } from '../../payload/items/item.js';
import { useFormContext } from '../form-context.js';
import type { ItemState } from '../use-item.js';

/** Mends an element that arrived empty where empty is not a value. */
export function leaveOut(item: Item): void {
  if (item.mandatory && item instanceof ElementItem) item.setNil(true);
  else item.remove();
}

export function ItemHelp({ state: { id, help } }: { state: ItemState }): ReactNode {
  return (
    help && (
      <Message look="help" id={`${id}-help`} hint={help}>
        {help}
      </Message>
    )
  );
}

export function ItemFaults({ state: { id, error, notice } }: { state: ItemState }): ReactNode {
  return (
    <>
      {error && (
        <Message look="error">
          <FaultText id={`${id}-error`} fault={error} />
        </Message>
      )}
      {notice && (
        <Message look="notice">
          <FaultText id={`${id}-notice`} fault={notice} />
        </Message>
      )}
    </>
  );
}

export function FaultText({ id, fault }: { id: string; fault: Fault }): ReactNode {
  const { t, controller } = useFormContext();
  const { item, code } = fault;
  const { owner } = item;
  const mend = (label: string, action: () => void): ReactNode => (
    <Button
      look="link"
      onClick={() => {
        action();
        controller.focus(item.visible ? item : owner);
      }}
    >
      {label}
    </Button>
  );
  const mayChange = owner && !owner.locked;
  const isSurplus = code === 'unexpected' && item instanceof ElementItem && item.isSurplus;
  return (
    <>
      <span id={id}>{describeFault(fault, t)}</span>{' '}
      {code === 'blank' && !item.readOnly && mend(t('leaveOut'), () => leaveOut(item))}
      {code === 'misplaced' && mayChange && mend(t('putInOrder'), () => owner.putInOrder())}
      {isSurplus && mayChange && mend(t('remove'), () => item.remove())}
    </>
  );
}
