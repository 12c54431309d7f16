import type { ReactNode } from 'react';
import { Button } from '../../components/button.js';
import { Checkbox } from '../../components/controls.js';
import { FieldFrame } from '../../components/field-frame.js';
import type { StandInNode } from '../../presentation/plan.js';
import { ChangeNotes } from '../changes/change-notes.js';
import { useFormContext } from '../form-context.js';
import { add } from '../gestures.js';
import { RowActions } from '../lists/row-actions.js';
import { useItem, useItemChanges } from '../use-item.js';
import { ItemFaults, ItemHelp } from './item-messages.js';

interface Props<N = StandInNode> {
  readonly node: N;
}

/** An optional element with nothing in it, such as `<urgent/>`: being there is all it says. */
export function MarkerView({
  node: { item, label },
}: Props<StandInNode & { kind: 'marker' }>): ReactNode {
  const { t } = useFormContext();
  useItemChanges(item);
  const state = useItem<HTMLDivElement>(item);
  const { id, readOnly, wrapper, describedBy } = state;
  const tick = (): void => (item.source ? item.restore() : item.add());
  return (
    <FieldFrame
      attributes={{ ...wrapper, 'data-size': 'short' }}
      label={label}
      labelId={`${id}-label`}
      controlId={readOnly ? undefined : id}
      messages={
        <>
          <ItemFaults state={state} />
          <ChangeNotes item={item} state={state} />
          <ItemHelp state={state} />
        </>
      }
    >
      <div className={readOnly ? 'htf-value' : 'htf-checkbox'}>
        {!readOnly && (
          <Checkbox
            id={id}
            aria-describedby={describedBy}
            checked={item.filled}
            onChange={(isOn) => (isOn ? tick() : item.remove())}
          />
        )}
        <span aria-hidden={!readOnly}>{t(item.filled ? 'yes' : 'no')}</span>
      </div>
    </FieldFrame>
  );
}

/** Stands in for an item that was removed, or that would otherwise unfold without end. */
export function OfferView({ node: { item, label, place } }: Props): ReactNode {
  const { t, controller } = useFormContext();
  useItemChanges(item);
  const state = useItem<HTMLDivElement>(item);
  return (
    <div {...state.wrapper} className="htf-folded">
      {!state.readOnly && (
        <Button
          look="add"
          aria-describedby={state.describedBy}
          onClick={() => add(item, controller)}
        >
          {t('add', { label })}
        </Button>
      )}
      {place && <RowActions row={item} label={label} place={place} />}
      <ItemFaults state={state} />
      <ChangeNotes item={item} state={state} />
    </div>
  );
}

/** A group that is there and holds nothing. */
export function BlankView({ node: { item, label, place } }: Props): ReactNode {
  const { t } = useFormContext();
  useItemChanges(item);
  const state = useItem<HTMLDivElement>(item);
  const labelId = `${state.id}-label`;
  return (
    <FieldFrame
      attributes={{
        ...state.wrapper,
        'data-readonly': '',
        role: 'group',
        'aria-labelledby': labelId,
        'data-size': 'short',
      }}
      label={label}
      labelId={labelId}
      controlId={undefined}
      messages={
        <>
          <ItemFaults state={state} />
          <ChangeNotes item={item} state={state} />
        </>
      }
    >
      <div className="htf-value" data-blank="">
        {t('none')}
      </div>
      {place && <RowActions row={item} label={label} place={place} />}
    </FieldFrame>
  );
}

/** A group whose parts are all drawn elsewhere shows itself only to tell of a fault. */
export function RemnantView({ node: { item, label } }: Props): ReactNode {
  const { controller } = useFormContext();
  useItemChanges(item);
  const state = useItem<HTMLDivElement>(item);
  if (!state.error && !state.notice && controller.wanted !== item) return null;
  return (
    <div {...state.wrapper} className="htf-folded">
      <span className="htf-label">{label}</span>
      <ItemFaults state={state} />
    </div>
  );
}
