import { useId, type ReactNode } from 'react';
import { optionsOf } from '../../entry/options-of.js';
import { mentions } from '../../i18n/vocabulary.js';
import { isMarker, shownText } from '../../payload/differences/shown-values.js';
import type { Item } from '../../payload/items/item.js';
import { NamedItem } from '../../payload/items/named-item.js';
import { labelFor } from '../../payload/text/wording.js';
import { currencyScale, padded } from '../../presentation/passes/align-decimals.js';
import { isNumber } from '../../presentation/value-kinds.js';
import { NumberView } from '../../widgets/number.js';
import { FileStoreContext } from '../../widgets/stored-file.js';
import { useSurroundings } from '../../widgets/surroundings.js';
import { TextView } from '../../widgets/text.js';
import type { WidgetProps } from '../../widgets/widget.js';
import { othersOf } from '../fields/use-widget.js';
import { WidgetSlot } from '../fields/widget-slot.js';

interface Props {
  readonly item: Item;
  /** The least number of decimals, unless its currency says otherwise. */
  readonly scale?: number | undefined;
  /** No field beside it shows its unit. */
  readonly withUnit?: boolean;
}

/** The attribute that says what a number counts. */
export function unitIn(item: Item): Item | undefined {
  const isUnit = (part: Item): boolean =>
    'use' in part && mentions(part.name, 'unit') && !part.concealed && !!shownText(part);
  return isNumber(item) ? item.parts.find(isUnit) : undefined;
}

/** A value from any version of a payload, drawn by the view that the form has for it. */
export function ShownValue({ item, scale, withUnit }: Props): ReactNode {
  const { t, registry } = useSurroundings();
  const id = useId();
  if (isMarker(item)) return <span key="marker">{t('yes')}</span>;
  const text = shownText(item);
  if (!text || !(item instanceof NamedItem)) return <span key="blank">{t('notGiven')}</span>;
  const view = (item.kind === 'value' && registry.explain(item).view) || TextView;
  const unit = unitIn(item);
  const props: WidgetProps = {
    item,
    label: labelFor(item, t),
    value: view === NumberView ? padded(text, currencyScale(unit) ?? scale) : text,
    draft: undefined,
    onChange: () => undefined,
    inputProps: { id: `${id}-value`, 'aria-labelledby': id },
    options: optionsOf(item, t),
    placeholder: undefined,
    accepts: (value) => item.accepts(value),
    others: othersOf(item),
    renderItem: () => null,
    readOnly: true,
  };
  // An engine keeps a field's present file alone, so an earlier one is only named.
  return (
    <span id={id} className="htf-shown" translate="no">
      <FileStoreContext.Provider value={undefined}>
        <WidgetSlot widget={view} props={props} t={t} />
      </FileStoreContext.Provider>
      {withUnit && unit && <span>{`\u00A0${shownText(unit)}`}</span>}
    </span>
  );
}
