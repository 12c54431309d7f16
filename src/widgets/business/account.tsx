import type { ReactNode } from 'react';
import { isSeveral } from '../../entry/clean.js';
import { plainCode } from '../../entry/read-contact.js';
import { compactAccount, isIban, looksLikeIban } from '../../rules/conventions/formats.js';
import { builtOn } from '../framing.js';
import { ValueText } from '../value-text.js';
import type { WidgetProps } from '../widget.js';
import { CodeInput } from './code-input.js';

function grouped(value: string): string {
  return looksLikeIban(value) ? compactAccount(value).replace(/.{4}(?=.)/g, '$& ') : value;
}

/** An IBAN compact, and without the word that invoices print before it. Any other number as it is. */
export function readAccount(text: string): string {
  const code = plainCode(text);
  const iban = code.replace(/^IBAN[: ]*/i, '');
  // Only its check digits tell an IBAN that runs over two lines from an IBAN and the next cell.
  return (isSeveral(iban) ? isIban(iban) : looksLikeIban(iban)) ? compactAccount(iban) : code;
}

/** An IBAN is stored compact and shown in fours. */
export function AccountInput(props: WidgetProps): ReactNode {
  return (
    <CodeInput
      {...props}
      inputProps={{ ...props.inputProps, autoComplete: 'off', spellCheck: false, dir: 'ltr' }}
      read={readAccount}
      shown={grouped(props.value)}
    />
  );
}
builtOn(['string'], AccountInput);

export function AccountView({ value }: WidgetProps): ReactNode {
  return <ValueText>{grouped(value)}</ValueText>;
}
