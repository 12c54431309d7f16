import { useEffect, useRef, type ReactNode } from 'react';
import { Button } from '../components/button.js';
import { Input } from '../components/controls.js';
import { keepCancel } from '../components/focus/keep-cancel.js';
import { useSurroundings } from './surroundings.js';
import type { WidgetProps } from './widget.js';

interface Props {
  readonly inputProps: WidgetProps['inputProps'];
  readonly onPick: (file: File, input: HTMLInputElement) => void;
  readonly onClear: () => void;
  /** The file that is there, if any. */
  readonly held: ReactNode;
  readonly heldClass?: string;
  readonly refusal: string | undefined;
}

/** A file's input, the file that it holds with a button to clear it, and why one was refused. */
export function FilePicker(props: Props): ReactNode {
  const { inputProps, onPick, onClear, held, heldClass, refusal } = props;
  const { t } = useSurroundings();
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => keepCancel(input.current), []);
  const clear = (): void => {
    onClear();
    if (input.current) input.current.value = '';
    input.current?.focus();
  };
  return (
    <div className="htf-file">
      <Input
        {...inputProps}
        aria-required={undefined}
        inputRef={input}
        type="file"
        onChange={({ target }) => {
          const file = target.files?.[0];
          if (file) onPick(file, target);
        }}
      />
      {held && (
        <span className={heldClass}>
          {held}{' '}
          <Button look="link" aria-describedby={inputProps['aria-labelledby']} onClick={clear}>
            {t('clear')}
          </Button>
        </span>
      )}
      {refusal && (
        <span className="htf-error" role="alert">
          {refusal}
        </span>
      )}
    </div>
  );
}
