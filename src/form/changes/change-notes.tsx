import { useReducer, type ReactNode } from 'react';
import type { Item } from '../../payload/items/item.js';
import { useFormContext } from '../form-context.js';
import { useBeforePaint } from '../use-before-paint.js';
import type { ItemState } from '../use-item.js';
import { DifferenceList } from './difference-list.js';
import { ShownValue } from './shown-value.js';

interface Props {
  readonly item: Item;
  readonly state: ItemState;
  readonly scale?: number | undefined;
}

/** All that there is to say at an item about what has changed. */
export function ChangeNotes(props: Props): ReactNode {
  const { marks } = useFormContext().controller;
  return marks.within(props.item).length > 0 && <Notes {...props} />;
}

function Notes(props: Props): ReactNode {
  const inside = useChangesInside(props.item);
  return (
    <>
      <OwnChange {...props} />
      {inside}
    </>
  );
}

/** Says that the item is new, or what its value was. Its control is described by this. */
export function OwnChange({ item, state, scale }: Props): ReactNode {
  const { t } = useFormContext();
  const { id, change } = state;
  if (!change) return null;
  // Filling in a form moves nothing: a value where there was none gets a sign, and no line of its own.
  const isFilledIn = change.kind === 'added' && item.kind === 'value';
  return (
    <span id={`${id}-change`} className={isFilledIn ? 'htf-unseen' : 'htf-change'}>
      {change.before ? (
        <span key="changed">
          <span className="htf-unseen">{t('changeChanged')}</span> <span>{t('changeWas')}</span>{' '}
          <del>
            <ShownValue item={change.before} scale={scale} />
          </del>
        </span>
      ) : (
        <span key="added">{t('changeAdded')}</span>
      )}
    </span>
  );
}

/** Lists the changes in an item whose own places are not in the page. Undefined when there are none. */
export function useChangesInside(item: Item, isInPage = true): ReactNode {
  const { marks } = useFormContext().controller;
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  const isConcerned = isInPage && marks.within(item).length > 0;
  useBeforePaint(
    () => (isConcerned ? marks.enter(item, redraw) : undefined),
    [marks, item, isConcerned],
  );
  const left = isConcerned ? marks.leftTo(item) : [];
  return left.length > 0 ? <DifferenceList differences={left} within={item} /> : undefined;
}
