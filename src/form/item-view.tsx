import { memo, type ReactNode } from 'react';
import { ChoiceItem } from '../payload/items/choice-item.js';
import { ElementItem } from '../payload/items/element-item.js';
import { Item } from '../payload/items/item.js';
import { NamedItem } from '../payload/items/named-item.js';
import { RepeatItem } from '../payload/items/repeat-item.js';
import { SequenceItem } from '../payload/items/sequence-item.js';
import type { PayloadItem } from '../payload/payload-item.js';
import { typeOptions } from '../payload/binding/xsi.js';
import { ChoiceField } from './choice-field.js';
import { FoldedField } from './folded-field.js';
import { GroupField, MarkerField, SequenceField } from './group-field.js';
import { RepeatField } from './repeat-field.js';
import { useItemChanges } from './use-item.js';
import { ValueField } from './value-field.js';

interface Props {
  readonly item: Item;
  readonly label?: string | undefined;
  readonly actions?: ReactNode;
}

/**
 * Picks the component for an item, and redraws it when the item changes. The items inside come back
 * here, hence the import cycle.
 */
export function ItemView({ item, label, actions }: Props): ReactNode {
  useItemChanges(item);
  const row = { label, actions };
  if (item.concealed) return null;
  if (item instanceof ElementItem && isMarker(item)) return <MarkerField item={item} />;
  if (item.folded) return <FoldedField item={item} {...row} />;
  if (item instanceof RepeatItem) return <RepeatField item={item} />;
  if (item instanceof ChoiceItem) return <ChoiceField item={item} {...row} />;
  if (item instanceof SequenceItem) return <SequenceField item={item} {...row} />;
  if (item instanceof ElementItem && item.kind === 'group')
    return <GroupField item={item} {...row} />;
  return item instanceof NamedItem ? <ValueField item={item} {...row} /> : null;
}

/** `shape` names what an item's surroundings can change about it. The view follows the rest itself. */
const StillItemView = memo<Props & { readonly shape: string }>(ItemView);

export function shapeOf(item: Item): string {
  return item.concealed ? 'concealed' : item.folded ? 'folded' : item.kind;
}

export function renderItem(item: PayloadItem): ReactNode {
  if (!(item instanceof Item)) throw new TypeError('renderItem takes one of item.children.');
  return <StillItemView key={item.id} item={item} shape={shapeOf(item)} />;
}

/** What can only be read, and is not there, is worth a line only in a form that shows everything. */
export function shownParts(parent: Item, formIsReadOnly: boolean): Item[] {
  return parent.parts.filter((part) => {
    if (part.concealed || !parent.holds(part)) return false;
    const isIdle = (formIsReadOnly || part.locked) && !part.filled;
    return !isIdle || (!part.folded && (part.required || part.kind === 'value'));
  });
}

export function isMarker(item: Item): boolean {
  if (!(item instanceof ElementItem) || item.required || item.kind !== 'group') return false;
  const { particle, attributes } = item.content;
  const isPlain =
    !item.declaration.nillable &&
    typeOptions(item.declaration, item.state.settings.schema).length <= 1;
  return !particle && attributes.length === 0 && item.parts.length === 0 && isPlain;
}
