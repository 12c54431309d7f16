import { useState, type ReactNode } from 'react';
import type { WidgetProps } from './widget.js';

// Not type="number": that rounds, drops "3.10" to "3.1" and changes under the mouse wheel.
export function NumberInput({
  value,
  onChange,
  inputProps,
  placeholder,
  accepts,
}: WidgetProps): ReactNode {
  const [typed, setTyped] = useState<string>();
  // A phone's number pad has no minus sign.
  const pad = accepts('-1') ? undefined : accepts('0.5') || accepts('1.5') ? 'decimal' : 'numeric';
  return (
    <input
      {...inputProps}
      className="htf-input htf-number"
      type="text"
      inputMode={pad}
      autoComplete="off"
      value={typed?.trim() === value ? typed : value.trim()}
      placeholder={placeholder}
      onChange={(event) => {
        setTyped(event.target.value);
        onChange(event.target.value.trim());
      }}
    />
  );
}
