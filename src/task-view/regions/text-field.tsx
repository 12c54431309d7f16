import type { ChangeEvent, KeyboardEvent, ReactNode } from 'react';
import { isComposing } from '../../entry/composition.js';

interface Props {
  readonly id: string;
  readonly label: string;
  readonly value: string;
  readonly onChange: (value: string) => void;
  /** For a single line. */
  readonly onEnter?: () => void;
  readonly maxLength?: number;
  readonly error?: string | undefined;
  readonly isRequired?: boolean;
  /** Makes it a text area. */
  readonly rows?: number;
  readonly inputMode?: 'numeric' | 'url' | 'search';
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
}: Props): ReactNode {
  const control = {
    ...{ id, value, inputMode, maxLength },
    className: 'htf-input',
    dir: 'auto',
    autoComplete: 'off',
    'aria-required': isRequired ? true : undefined,
    'aria-invalid': error ? true : undefined,
    'aria-describedby': error && `${id}-error`,
    onChange: (event: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) =>
      onChange(event.target.value),
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!onEnter || event.key !== 'Enter' || isComposing(event.nativeEvent)) return;
    event.preventDefault();
    onEnter();
  };
  return (
    <div className="htf-field" data-required={isRequired ? '' : undefined}>
      <label className="htf-label" htmlFor={id}>
        {label}
      </label>
      {rows ? (
        <textarea {...control} rows={rows} ref={caretToEnd} />
      ) : (
        <input {...control} onKeyDown={onKeyDown} />
      )}
      {error && (
        <p className="htf-error" id={`${id}-error`} role="alert">
          {error}
        </p>
      )}
    </div>
  );
}

/** A text area that starts with text would put what is typed next in front of it. */
function caretToEnd(area: HTMLTextAreaElement | null): void {
  area?.setSelectionRange(area.value.length, area.value.length);
}
