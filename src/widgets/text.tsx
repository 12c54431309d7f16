import { useState, type ReactNode } from 'react';
import type { WidgetProps } from './widget.js';

const [FEWEST_ROWS, MOST_ROWS] = [3, 12];

export function TextInput(props: WidgetProps): ReactNode {
  const { value, onChange, inputProps, placeholder } = props;
  // An <input> drops line ends, so text that has ever held one gets a text area.
  const [multiline, setMultiline] = useState(false);
  if (!multiline && /[\r\n]/.test(value)) setMultiline(true);
  if (multiline) return <TextArea {...props} />;
  return (
    <input
      type="text"
      {...inputProps}
      className="htf-input"
      value={value}
      placeholder={placeholder}
      onChange={(event) => onChange(event.target.value)}
    />
  );
}

export function TextArea({ value, onChange, inputProps, placeholder }: WidgetProps): ReactNode {
  return (
    <textarea
      {...inputProps}
      className="htf-input"
      rows={Math.min(Math.max(value.split('\n', MOST_ROWS).length, FEWEST_ROWS), MOST_ROWS)}
      value={value}
      placeholder={placeholder}
      onChange={(event) => onChange(event.target.value)}
    />
  );
}

export function TextView({ value }: WidgetProps): ReactNode {
  return value;
}
