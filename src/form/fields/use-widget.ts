import { useMemo } from 'react';
import { optionsOf } from '../../entry/options-of.js';
import { Item } from '../../payload/items/item.js';
import { NamedItem } from '../../payload/items/named-item.js';
import { textOf } from '../../rules/reading.js';
import { itemsAt, sentAt } from '../../rules/select.js';
import type { WidgetChoice } from '../../widgets/registry.js';
import type { WidgetProps } from '../../widgets/widget.js';
import { useFormContext } from '../form-context.js';
import type { ItemState } from '../use-item.js';

/** The widget for an item, and its props. */
export function useWidget(
  item: NamedItem,
  { id, label, describedBy, error, readOnly }: ItemState,
): [WidgetChoice, WidgetProps] {
  const { registry, controller, t, plan, draw } = useFormContext();
  const { type, path, ruling } = item;
  // Chosen again when the type, path or ruling changes, but not the value: a swap would take the focus.
  // eslint-disable-next-line react-hooks/exhaustive-deps
  const choice = useMemo(() => registry.explain(item), [registry, item, type, path, ruling]);
  // eslint-disable-next-line react-hooks/exhaustive-deps
  const options = useMemo(() => optionsOf(item, t), [item, type, ruling.options, t]);
  const others = useMemo(() => othersOf(item), [item]);
  const isBlank = ('nil' in item && item.nil === true) || (!!ruling.computed && !item.active);
  return [
    choice,
    {
      item,
      label,
      value: isBlank ? '' : (item.text ?? ''),
      draft: controller.live.draftOf(item),
      onChange: (value, problem, draft) => {
        if (!readOnly && item.valueType)
          controller.enter(
            item,
            () => item.setValue(value),
            problem ? { problem, draft } : undefined,
          );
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
      others,
      renderItem(part) {
        if (!(part instanceof Item)) throw new TypeError('renderItem takes one of item.children.');
        return part.concealed ? null : draw(plan.nodeOf(part));
      },
      readOnly,
    },
  ];
}

export function othersOf(item: NamedItem): WidgetProps['others'] {
  return {
    get: (path) => sentAt(item, path, () => undefined).map(textOf)[0],
    set(path, value) {
      const [target] = itemsAt(item, path);
      if (!(target instanceof NamedItem) || !target.valueType) {
        throw new RangeError(`There is no value at "${path}", as seen from "${item.path}".`);
      }
      // A server would refuse the whole save for it.
      if (!target.locked) target.setValue(value);
    },
    subscribe: item.state.itemEdits.subscribe,
  };
}
