import { Fragment, useReducer, type ReactNode } from 'react';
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
  /** The attribute that is drawn beside the value, or that this item is one. */
  readonly unit?: Item | undefined;
  readonly isUnit?: boolean | undefined;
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
export function OwnChange({ item, state, scale, unit, isUnit }: Props): ReactNode {
  const { t, controller } = useFormContext();
  const { id, change } = state;
  // A unit has no room under it, so the line of its value tells the eye of both.
  const olds = [change?.before, unit && controller.marks.of(unit)?.before].flatMap(
    (each) => each ?? [],
  );
  if (!change && olds.length === 0) return null;
  // Filling in a form moves nothing: a value where there was none gets its bar, and no line.
  const isUnseen = isUnit || (olds.length === 0 && item.kind === 'value');
  return (
    <span id={`${id}-change`} className={isUnseen ? 'htf-unseen' : 'htf-change'}>
      {olds.length > 0 ? (
        <span key={olds.length}>
          <span className="htf-unseen">{t('changeChanged')}</span> <span>{t('changeWas')}</span>{' '}
          <del>
            {olds.map((old, at) => (
              <Fragment key={old.id}>
                {at > 0 && '\u00A0'}
                <ShownValue item={old} scale={scale} />
              </Fragment>
            ))}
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
