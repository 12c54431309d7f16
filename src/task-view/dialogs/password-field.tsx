import type { KeyboardEvent, ReactNode } from 'react';
import type { Translate } from '../../i18n/messages.js';
import { TextField } from '../regions/text-field.js';

interface Props {
  readonly id: string;
  readonly value: string;
  readonly onChange: (value: string) => void;
  readonly onEnter: (event: KeyboardEvent) => void;
  /** Why the field is objected to, for as long as it is empty. */
  readonly fault: 'needed' | 'wrong' | undefined;
  readonly t: Translate;
}

export function PasswordField({ fault, t, ...field }: Props): ReactNode {
  const error = fault && t(fault === 'wrong' ? 'passwordWrong' : 'passwordNeeded');
  return (
    <TextField
      {...field}
      label={t('password')}
      isPassword
      isRequired
      error={field.value ? undefined : error}
    />
  );
}
