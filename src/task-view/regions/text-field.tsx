import type { ChangeEvent, KeyboardEvent, ReactNode } from 'react';
import { Input, TextArea } from '../../components/controls.js';
import { FieldFrame } from '../../components/field-frame.js';
import { Message } from '../../components/message.js';
import { isComposing } from '../../entry/composition.js';

interface Props {
  readonly id: string;
  readonly label: string;
  readonly value: string;
  readonly onChange: (value: string) => void;
  /** For a single line. */
  readonly onEnter?: (event: KeyboardEvent) => void;
  readonly maxLength?: number;
  readonly error?: string | undefined;
  readonly isRequired?: boolean;
  /** Makes it a text area. */
  readonly rows?: number;
  readonly inputMode?: 'numeric' | 'url' | 'search';
  readonly isPassword?: boolean;
}

/** A labelled input for text that is no part of the payload. */
export function TextField({
  id,
  label,
  value,
  onChange,
  onEnter,
  maxLength,
  error,
  isRequired,
  rows,
  inputMode,
  isPassword,
}: Props): ReactNode {
  const control = {
    ...{ id, value, inputMode, maxLength },
    dir: 'auto',
    autoComplete: isPassword ? 'current-password' : 'off',
    'aria-required': isRequired ? true : undefined,
    'aria-invalid': error ? true : undefined,
    'aria-describedby': error && `${id}-error`,
    onChange: (event: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) =>
      onChange(event.target.value),
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!onEnter || event.key !== 'Enter' || isComposing(event.nativeEvent)) return;
    event.preventDefault();
    onEnter(event);
  };
  return (
    <FieldFrame
      attributes={{ 'data-required': isRequired ? '' : undefined }}
      label={label}
      labelId={`${id}-label`}
      controlId={id}
      holds="box"
      messages={
        error && (
          <Message look="error" id={`${id}-error`} role="alert">
            {error}
          </Message>
        )
      }
    >
      {rows ? (
        <TextArea {...control} rows={rows} inputRef={caretToEnd} />
      ) : (
        <Input {...control} type={isPassword ? 'password' : undefined} onKeyDown={onKeyDown} />
      )}
    </FieldFrame>
  );
}

/** A text area that starts with text would put what is typed next in front of it. */
function caretToEnd(area: HTMLTextAreaElement | null): void {
  area?.setSelectionRange(area.value.length, area.value.length);
}
