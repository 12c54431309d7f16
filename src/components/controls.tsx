import type { ReactNode, Ref } from 'react';
import { useComponents } from './component-set.js';
import type { InputAttributes, PropsOf, TextAreaAttributes } from './contracts.js';

// React 18 gives a function component no `ref`.
type WithRef<Native, E> = Native & { readonly ref?: never; readonly inputRef?: Ref<E> | undefined };
type Flat<Props extends { attributes: object }> = Props['attributes'] & Omit<Props, 'attributes'>;

export function Input({
  inputRef,
  ...rest
}: WithRef<InputAttributes, HTMLInputElement>): ReactNode {
  const drawn = useComponents();
  return (
    <drawn.Input isMultiline={false} attributes={{ ...rest, ref: inputRef, 'data-box': '' }} />
  );
}

export function TextArea(props: WithRef<TextAreaAttributes, HTMLTextAreaElement>): ReactNode {
  const { inputRef, ...rest } = props;
  const drawn = useComponents();
  return <drawn.Input isMultiline attributes={{ ...rest, ref: inputRef, 'data-box': '' }} />;
}

export function Select({ value, options, onChange, ...rest }: Flat<PropsOf<'Select'>>): ReactNode {
  const drawn = useComponents();
  return (
    <drawn.Select {...{ value, options, onChange }} attributes={{ ...rest, 'data-box': '' }} />
  );
}

type CheckboxProps = Flat<Omit<PropsOf<'Checkbox'>, 'type'>> & { type?: 'checkbox' | 'radio' };

export function Checkbox(props: CheckboxProps): ReactNode {
  const { type = 'checkbox', checked, onChange, ...attributes } = props;
  const drawn = useComponents();
  return <drawn.Checkbox {...{ type, attributes, checked, onChange }} />;
}
