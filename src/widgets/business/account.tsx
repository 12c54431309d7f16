import { useState, type ReactNode } from 'react';
import { compactAccount, looksLikeIban } from '../../rules/conventions/formats.js';
import { Basic } from '../surroundings.js';
import type { WidgetProps } from '../widget.js';

function grouped(value: string): string {
  return looksLikeIban(value) ? compactAccount(value).replace(/.{4}(?=.)/g, '$& ') : value;
}

/** An IBAN is stored compact and shown in fours. Any other account number is kept as it is typed. */
export function AccountInput(props: WidgetProps): ReactNode {
  const { value, onChange, inputProps } = props;
  // Regrouping under the caret would move it, so that waits until the person leaves the field.
  const [typed, setTyped] = useState<{ text: string; value: string }>();
  return (
    <div onBlur={() => setTyped(undefined)}>
      <Basic
        {...props}
        name="string"
        inputProps={{ ...inputProps, autoComplete: 'off', spellCheck: false, dir: 'ltr' }}
        value={typed?.value === value ? typed.text : grouped(value)}
        onChange={(text) => {
          const stored = looksLikeIban(text) ? compactAccount(text) : text.trim();
          setTyped({ text, value: stored });
          onChange(stored);
        }}
      />
    </div>
  );
}

export function AccountView({ value }: WidgetProps): ReactNode {
  return <bdi>{grouped(value)}</bdi>;
}
