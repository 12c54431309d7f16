import { useContext, useEffect, type ReactNode } from 'react';
import { FieldFrame, InCellContext, labelContent } from '../../components/field-frame.js';
import { ElementItem } from '../../payload/items/element-item.js';
import type { FieldNode } from '../../presentation/plan.js';
import { isFreeText, isProse, percentText } from '../../presentation/value-kinds.js';
import { framingOf } from '../../widgets/framing.js';
import { TextArea, TextInput } from '../../widgets/text.js';
import type { WidgetProps } from '../../widgets/widget.js';
import { ChangeNotes } from '../changes/change-notes.js';
import { useFormContext } from '../form-context.js';
import { lendingUnit } from '../lists/lend-unit.js';
import { RowActions } from '../lists/row-actions.js';
import { DetailsContext } from '../sections/details.js';
import { useItem, useItemChanges } from '../use-item.js';
import { NilToggle, RemoveButton, TypePicker } from './element-controls.js';
import { FaultText, ItemFaults, ItemHelp } from './item-messages.js';
import { ReadValue } from './read-value.js';
import { useWidget } from './use-widget.js';
import { WidgetSlot } from './widget-slot.js';

interface Props {
  readonly node: FieldNode;
  /** It is drawn beside its value, with no label in sight. */
  readonly isUnit?: boolean;
}

/** An attribute or an element with text: its label, widget, error and help, and its attributes. */
export function FieldView(props: Props): ReactNode {
  const { item, isDetail } = props.node;
  const showsDetails = useContext(DetailsContext);
  useItemChanges(item);
  return !item.concealed && (showsDetails || !isDetail) && <Field {...props} />;
}

function Field({ node, isUnit }: Props): ReactNode {
  const { item, label, unit, place, scale } = node;
  const form = useFormContext();
  const { t, controller, plan, draw, registry } = form;
  const state = useItem<HTMLDivElement>(item);
  const [choice, props] = useWidget(item, state);
  const { id, readOnly, wrapper } = state;
  useEffect(() => () => controller.live.forget(item), [controller, item]);

  const isElement = item instanceof ElementItem;
  const hasButtons = !plan.hasMenus;
  // One line would cut prose off.
  const wraps = plan.isDense && choice.widget === TextInput && isFreeText(item) && isProse(item);
  const isInCell = useContext(InCellContext);
  const holds = readOnly || isUnit || isInCell ? undefined : framingOf(choice.widget, registry);
  const ownLabel = label.slice(node.owner?.length);
  const caption =
    holds === 'labelled'
      ? {
          label: labelContent(ownLabel, node.owner, item.required),
          labelId: `${id}-label`,
          // A dense form shows help only with the focus, which the frame sees to.
          help:
            state.help && !plan.isDense ? <span id={`${id}-help`}>{state.help}</span> : undefined,
          error: state.error && <FaultText id={`${id}-error`} fault={state.error} />,
        }
      : undefined;
  const percent = readOnly && plan.isDense ? percentText(item, t.locale) : undefined;
  const field = (
    <FieldFrame
      attributes={{
        ...wrapper,
        ...(readOnly && { role: 'group', 'aria-labelledby': `${id}-label` }),
        'data-size': isUnit ? 'unit' : node.size,
        'data-united': (unit ?? percent) && (unit?.item.options ? 'options' : ''),
        'data-aligned': node.isAligned ? '' : undefined,
        'data-at': node.column,
        'data-said': node.isSaid ? '' : undefined,
        'data-new': isUnit && !item.source ? '' : undefined,
        onBlur: () => form.leave(item),
      }}
      label={ownLabel}
      holds={holds}
      owner={node.owner}
      labelId={`${id}-label`}
      controlId={readOnly ? undefined : id}
      hint={plan.isDense ? state.help : undefined}
      messages={
        <>
          {isElement && item.declaration.nillable && <NilToggle item={item} state={state} />}
          {(state.error ?? state.notice) && (
            <ItemFaults state={caption ? { ...state, error: undefined } : state} />
          )}
          <ChangeNotes {...{ item, state, scale, isUnit }} unit={unit?.item} />
          {state.help && !caption?.help && <ItemHelp state={state} />}
        </>
      }
    >
      {readOnly ? (
        <ReadValue item={item} choice={choice} props={props} scale={scale} />
      ) : (
        <WidgetSlot
          key={controller.live.restartsOf(item)}
          widget={wraps ? TextArea : choice.widget}
          props={isUnit ? asUnit(props, node) : { ...lendingUnit(props, node), caption }}
          t={t}
        />
      )}
      {percent && <span className="htf-gloss">{percent}</span>}
      {unit && <FieldView node={unit} isUnit />}
      {hasButtons && item.parts.some((part) => part.filled) && (
        <RemoveButton item={item} state={state} isIcon />
      )}
      {place && <RowActions row={item} label={label} place={place} />}
    </FieldFrame>
  );
  const isPlain = item.xsdType.kind === 'simple' && item.parts.length === 0;
  if (isPlain && !(isElement && item.initial.fault)) return field;

  const attributes = node.content();
  return (
    <div
      className="htf-compound"
      data-count={Math.min(attributes.length + 1, 3)}
      data-width={item.width}
    >
      {field}
      <TypePicker item={item} state={state} />
      {attributes.map(draw)}
    </div>
  );
}

/** With no label in sight, an empty unit names itself, or shows what it will be. */
function asUnit(props: WidgetProps, { label, hint, isSkipped }: FieldNode): WidgetProps {
  const isStop = !isSkipped || !props.value || props.inputProps['aria-invalid'];
  const inputProps = { ...props.inputProps, ...(!isStop && { tabIndex: -1 }) };
  return {
    ...props,
    inputProps,
    placeholder: props.placeholder ?? (props.options ? undefined : (hint ?? label)),
  };
}
