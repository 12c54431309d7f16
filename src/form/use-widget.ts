import { useMemo } from 'react';
import { documentationIn } from '../i18n/labels.js';
import type { NamedItem } from '../payload/items/named-item.js';
import type { WidgetChoice } from '../widgets/registry.js';
import type { WidgetProps } from '../widgets/widget.js';
import { enumerationOf } from '../xsd/derivation.js';
import { useFormContext } from './form-context.js';
import type { ItemState } from './use-item.js';

const LONGEST_OPTION_NOTE = 60;

/** The widget for an item and its props, but for the parts that only the caller can draw. */
export function useWidget(
  item: NamedItem,
  { id, describedBy, error, readOnly }: ItemState,
): [WidgetChoice, Omit<WidgetProps, 'renderItem'>] {
  const { registry, controller, locale } = useFormContext();
  const { type, path } = item;
  // Chosen again when the type or the path changes, but not the value: a swap would take the focus.
  // eslint-disable-next-line react-hooks/exhaustive-deps
  const choice = useMemo(() => registry.explain(item), [registry, item, type, path]);
  // eslint-disable-next-line react-hooks/exhaustive-deps
  const options = useMemo(() => optionsOf(item, locale), [item, type, locale]);
  const isNil = 'nil' in item && item.nil === true;
  return [
    choice,
    {
      item,
      value: isNil ? '' : (item.text ?? ''),
      onChange: (value, problem) => {
        if (!readOnly && item.valueType)
          controller.enter(item, () => item.setValue(value), problem);
      },
      inputProps: {
        id,
        'aria-labelledby': `${id}-label`,
        'aria-describedby': describedBy,
        'aria-invalid': error ? true : undefined,
        'aria-required': item.required && item.kind === 'value' ? true : undefined,
      },
      options,
      placeholder: item.presetText,
      accepts: (value) => item.accepts(value),
      readOnly,
    },
  ];
}

function optionsOf(item: NamedItem, locale: string): WidgetProps['options'] {
  const type = item.valueType;
  const values =
    type &&
    (enumerationOf(type) ?? (type.variety === 'list' ? enumerationOf(type.itemType) : undefined));
  const options = values?.map((each) => {
    const value = item.spell(each);
    const note = documentationIn(each.documentation, locale);
    const isUseful = note && note.length <= LONGEST_OPTION_NOTE && note !== value;
    return { value, label: isUseful ? `${value} – ${note}` : value };
  });
  return options && [...new Map(options.map((option) => [option.value, option])).values()];
}
