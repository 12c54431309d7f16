import type { ReactNode } from 'react';
import { ElementItem } from '../../payload/items/element-item.js';
import type { NamedItem } from '../../payload/items/named-item.js';
import { padded } from '../../presentation/passes/align-decimals.js';
import { NumberView } from '../../widgets/number.js';
import type { WidgetChoice } from '../../widgets/registry.js';
import { TextView } from '../../widgets/text.js';
import type { WidgetProps } from '../../widgets/widget.js';
import { useFormContext } from '../form-context.js';
import { WidgetSlot } from './widget-slot.js';

interface Props {
  readonly item: NamedItem;
  readonly choice: WidgetChoice;
  readonly props: WidgetProps;
  readonly scale: number | undefined;
}

/** A value to read. It keeps its own direction, and a browser's translation leaves it alone. */
export function ReadValue({ item, choice, props, scale }: Props): ReactNode {
  const { t } = useFormContext();
  const isNil = item instanceof ElementItem && item.nil;
  const shown = props.value || (isNil ? '' : (props.placeholder ?? ''));
  if (!shown.trim()) {
    return (
      <div key="blank" className="htf-value" data-blank="">
        {t(isNil ? 'noValue' : 'notGiven')}
      </div>
    );
  }
  const view = choice.view ?? TextView;
  // A host's view gets the text as it is in the payload.
  const value = view === NumberView ? padded(shown, scale) : shown;
  return (
    <div className="htf-value" translate="no">
      <WidgetSlot widget={view} props={{ ...props, value }} t={t} />
    </div>
  );
}
