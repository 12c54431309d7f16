import type { ReactNode } from 'react';
import type { PlainAttributes } from './attributes.js';
import { useComponents } from './component-set.js';
import type { PropsOf } from './contracts.js';

type Props = Omit<PropsOf<'Disclosure'>, 'attributes'> & { readonly attributes?: PlainAttributes };

export function Disclosure({ attributes, ...props }: Props): ReactNode {
  const drawn = useComponents();
  const state = { 'data-shut': props.isOpen ? undefined : '' };
  return <drawn.Disclosure {...props} attributes={{ ...attributes, ...state }} />;
}
