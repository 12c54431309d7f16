import { type ReactNode } from 'react';
import { Button } from '../../components/button.js';
import { sharedContext } from '../../components/shared-context.js';
import type { Translate } from '../../i18n/messages.js';
import type { Item } from '../../payload/items/item.js';
import { labelFor } from '../../payload/text/wording.js';
import { detailsIn } from '../../presentation/details.js';
import type { PlanNode } from '../../presentation/plan.js';
import { useFormContext } from '../form-context.js';
import { useOpening } from './use-opening.js';

const MOST_NAMED = 4;
/** In characters: what stays quiet beside a title. */
const ROOM_FOR_NAMES = 18;

/** Whether the section around a field has its details in sight. */
export const DetailsContext = sharedContext('details', true);

/** The first few kinds of thing that a fold holds. */
export function namesOf(items: readonly Item[], t: Translate, room = Infinity): string {
  const names = [...new Set(items.map((item) => labelFor(item, t)))];
  const named = names
    .slice(0, MOST_NAMED)
    .filter((_, at) => at === 0 || names.slice(0, at + 1).join(', ').length <= room);
  return [...named, ...(names.length > named.length ? ['…'] : [])].join(', ');
}

/** Whether the details in a section are in sight, and the button for that if it has any. */
export function useDetails(section: PlanNode | undefined): [isShown: boolean, button: ReactNode] {
  const { t } = useFormContext();
  const items: Item[] = section ? detailsIn(section).map(({ item }) => item) : [];
  const [isShown, toggle] = useOpening((item) => items.includes(item), false);
  if (items.length === 0) return [isShown, undefined];
  const textIn = (room?: number): string =>
    t('moreNamed', { count: items.length, labels: namesOf(items, t, room) });
  return [
    isShown,
    <Button key="details" look="more" title={textIn()} aria-expanded={isShown} onClick={toggle}>
      <span>{textIn(ROOM_FOR_NAMES)}</span>
    </Button>,
  ];
}
