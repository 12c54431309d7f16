import { Component, type ReactNode } from 'react';
import type { Translate } from '../../i18n/messages.js';
import { builtInRegistry } from '../../widgets/built-in-widgets.js';
import { Group } from '../../widgets/group.js';
import { TextInput, TextView } from '../../widgets/text.js';
import type { Widget, WidgetProps } from '../../widgets/widget.js';

interface Props {
  readonly widget: Widget;
  readonly props: WidgetProps;
  readonly t: Translate;
}

interface State {
  readonly failed: boolean;
}

/** Draws a widget. If it throws, a plain control takes its place, so the task can still be done. */
export class WidgetSlot extends Component<Props, State> {
  override state: State = { failed: false };

  static getDerivedStateFromError(): State {
    return { failed: true };
  }

  override render(): ReactNode {
    const { widget: Chosen, props, t } = this.props;
    if (!this.state.failed) return <Chosen {...props} />;
    const { caption } = props;
    const Plain =
      props.item.kind !== 'value'
        ? Group
        : props.readOnly
          ? TextView
          : props.options
            ? builtInRegistry.explain(props.item).widget
            : TextInput;
    return (
      <>
        {caption && (
          <label className="htf-label" id={caption.labelId} htmlFor={props.inputProps.id}>
            {caption.label}
          </label>
        )}
        <Plain {...props} />
        {caption?.error && <span className="htf-error">{caption.error}</span>}
        {caption?.help && <span className="htf-help">{caption.help}</span>}
        <span className="htf-notice">{t('widgetFailed')}</span>
      </>
    );
  }
}
