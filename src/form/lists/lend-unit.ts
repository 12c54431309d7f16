import type { NamedItem } from '../../payload/items/named-item.js';
import type { FieldNode } from '../../presentation/plan.js';
import { usualTextOf } from '../../presentation/usual-unit.js';
import { isNumber } from '../../presentation/value-kinds.js';
import type { WidgetProps } from '../../widgets/widget.js';

const lent = new WeakMap<NamedItem, string>();

/**
 * Gives a new number the usual unit with its first digit, and takes that back with its last. Any
 * sooner, the unit alone would put an optional amount into the payload.
 */
export function lendingUnit(props: WidgetProps, { item, unit: field }: FieldNode): WidgetProps {
  const unit = field?.item;
  if (!unit || item.source || unit.readOnly || !isNumber(item)) return props;
  const onChange: WidgetProps['onChange'] = (value, ...rest) => {
    if (!value && lent.has(unit) && lent.get(unit) === unit.text) unit.setValue('');
    const text = value && !item.text && !unit.text ? usualTextOf(unit) : undefined;
    props.onChange(value, ...rest);
    if (!text) return;
    lent.set(unit, text);
    unit.setValue(text);
  };
  return { ...props, onChange };
}
