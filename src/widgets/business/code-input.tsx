import type { ReactNode } from 'react';
import { cleanCode } from '../../entry/clean.js';
import { linesAsCells, takingText } from '../pasting/text-box.js';
import { Basic, useSurroundings } from '../surroundings.js';
import { useTyped } from '../use-typed.js';
import type { WidgetProps } from '../widget.js';

interface Props extends WidgetProps {
  /** What is stored for a text. */
  readonly read: (text: string) => string;
  /** How the value shows while nobody is typing it. */
  readonly shown?: string;
}

/** A text box for one value that a program will read, such as a phone number or an IBAN. */
export function CodeInput({ read, shown, ...props }: Props): ReactNode {
  const { t } = useSurroundings();
  const typed = useTyped(props);
  const handlers = {
    ...takingText(({ text, before, after }) =>
      linesAsCells(before + after === '' ? read(text) : cleanCode(text)),
    ),
    onBlur: () => typed.leave(),
  };
  return (
    <Basic
      {...props}
      name="string"
      inputProps={{ ...props.inputProps, ...handlers }}
      value={typed.text ?? shown ?? props.value}
      onChange={(text) => {
        const value = read(text);
        typed.enter(text, value.includes('\t') ? { problem: t('severalValues') } : { value });
      }}
    />
  );
}
