import { useCallback, useSyncExternalStore, type ReactNode } from 'react';
import { FieldFrame } from '../../components/field-frame.js';
import { ChoiceItem } from '../../payload/items/choice-item.js';
import { ElementItem } from '../../payload/items/element-item.js';
import type { SectionNode } from '../../presentation/plan.js';
import { TextArea } from '../../widgets/text.js';
import { ValueText } from '../../widgets/value-text.js';
import type { WidgetProps } from '../../widgets/widget.js';
import { collapse, deepTextOf, isBlank } from '../../xml/text.js';
import { NilToggle, RemoveButton, TypePicker } from '../fields/element-controls.js';
import { useWidget } from '../fields/use-widget.js';
import { WidgetSlot } from '../fields/widget-slot.js';
import { useFormContext } from '../form-context.js';
import { useItem, useItemChanges, type ItemState } from '../use-item.js';
import { BranchPicker } from './branch-picker.js';
import { Flow } from './flow.js';
import { Frame } from './frame.js';

/** A group, a sequence or a choice. */
export function SectionView({ node }: { readonly node: SectionNode }): ReactNode {
  const { item, hasButtons } = node;
  useItemChanges(item);
  const state = useItem<HTMLDivElement>(item);
  const isRemovable = hasButtons && item.kind !== 'choice' && item.parent?.kind !== 'choice';
  const actions = item.parent && (
    <>
      <NilToggle item={item} state={state} />
      {isRemovable && <RemoveButton item={item} state={state} />}
    </>
  );
  return (
    <Frame node={node} state={state} actions={actions}>
      <SectionBody node={node} state={state} />
    </Frame>
  );
}

export function SectionBody({ node, state }: { node: SectionNode; state: ItemState }): ReactNode {
  const { item } = node;
  useBorrowed(node);
  if (item instanceof ElementItem) return <GroupBody node={node} item={item} state={state} />;
  return (
    <>
      {item instanceof ChoiceItem && node.hasPicker && <BranchPicker item={item} state={state} />}
      <Flow nodes={node.content()} />
    </>
  );
}

/** A rule tells only the group that an item is in, which is not where a layout may have put it. */
function useBorrowed({ item, borrowed }: SectionNode): void {
  const subscribe = useCallback((listener: () => void) => item.subscribe(listener), [item]);
  const shapes = (): string =>
    borrowed()
      .map((each) => `${each.id} ${each.concealed}`)
      .join();
  useSyncExternalStore(subscribe, shapes, shapes);
}

function GroupBody(props: { node: SectionNode; item: ElementItem; state: ItemState }): ReactNode {
  const { node, item, state } = props;
  const { t } = useFormContext();
  const [choice, widgetProps] = useWidget(item, state);
  const children = (
    <Flow nodes={node.content()} isLedger={node.isLedger}>
      {node.picksType && <TypePicker item={item} state={state} />}
      <OwnText item={item} state={state} widgetProps={widgetProps} />
    </Flow>
  );
  return <WidgetSlot widget={choice.widget} props={{ ...widgetProps, children }} t={t} />;
}

/** Text beside child elements: editable while there are none, and otherwise shown as it reads. */
function OwnText(props: {
  item: ElementItem;
  state: ItemState;
  widgetProps: WidgetProps;
}): ReactNode {
  const { item, state, widgetProps } = props;
  const { t } = useFormContext();
  const id = `${state.id}-text`;
  if (item.valueType && !state.readOnly && !item.nil) {
    const inputProps = { ...widgetProps.inputProps, id, 'aria-labelledby': `${id}-label` };
    return (
      <FieldFrame label={t('ownText')} labelId={`${id}-label`} controlId={id}>
        <TextArea {...widgetProps} inputProps={inputProps} />
      </FieldFrame>
    );
  }
  if (isBlank(item.text ?? '')) return null;
  const text = item.source && !item.edited ? deepTextOf(item.source) : (item.text ?? '');
  return (
    <p className="htf-prose">
      <ValueText>{collapse(text)}</ValueText>
    </p>
  );
}
