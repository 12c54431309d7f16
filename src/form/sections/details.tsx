import { createContext, type ReactNode } from 'react';
import { Button } from '../../components/button.js';
import type { Translate } from '../../i18n/messages.js';
import type { Item } from '../../payload/items/item.js';
import { labelFor } from '../../payload/text/wording.js';
import { useFormContext } from '../form-context.js';

const MOST_NAMED = 4;

/** Whether the section around a field has its details in sight. */
export const DetailsContext = createContext(true);

/** The first few kinds of thing that a fold holds. */
export function namesOf(items: readonly Item[], t: Translate): string {
  const names = [...new Set(items.map((item) => labelFor(item, t)))];
  return [...names.slice(0, MOST_NAMED), ...(names.length > MOST_NAMED ? ['…'] : [])].join(', ');
}

interface Props {
  readonly items: readonly Item[];
  readonly isOpen: boolean;
  readonly onToggle: () => void;
}

export function DetailsButton({ items, isOpen, onToggle }: Props): ReactNode {
  const { t } = useFormContext();
  const text = t('moreNamed', { count: items.length, labels: namesOf(items, t) });
  return (
    <Button look="more" title={text} aria-expanded={isOpen} onClick={onToggle}>
      <span>{text}</span>
    </Button>
  );
}
