import { useState, useSyncExternalStore } from 'react';
import type { Item } from '../../payload/items/item.js';
import { useFormContext } from '../form-context.js';
import { usePrinting } from '../long/use-printing.js';

/**
 * The state of something that can be shut. It opens for an error in it, for the focus on its way
 * there, and for the printer. `holds` says whether an item is among what it hides.
 */
export function useOpening(
  holds: (item: Item) => boolean,
  startsOpen: boolean | (() => boolean),
): [isOpen: boolean, toggle: () => void] {
  const { controller } = useFormContext();
  const { fields } = controller;
  const reasons = (): string => {
    const { wanted, refusals } = controller;
    const hasError = fields.hasErrors && fields.errors.some(({ item }) => holds(item));
    return `${hasError ? `error ${refusals}` : ''}${wanted && holds(wanted) ? wanted.id : ''}`;
  };
  const reason = useSyncExternalStore(fields.changes.subscribe, reasons, reasons);
  const [isOpen, setOpen] = useState(startsOpen);
  const [seen, setSeen] = useState('');
  if (seen !== reason) {
    setSeen(reason);
    if (reason) setOpen(true);
  }
  return [usePrinting(!isOpen) || isOpen, () => setOpen(!isOpen)];
}
