import type { ReactNode } from 'react';
import type { PlainAttributes } from './attributes.js';
import { useComponents } from './component-set.js';
import type { PropsOf } from './contracts.js';

interface Props extends Pick<PlainAttributes, 'id' | 'role'> {
  readonly look: Exclude<PropsOf<'Message'>['look'], 'summary'>;
  readonly title?: ReactNode;
  /** All of a line that may be cut short, for the pointer to find. */
  readonly hint?: string;
  readonly actions?: ReactNode;
  readonly children?: ReactNode;
}

export function Message({ look, title, hint, actions, children, ...rest }: Props): ReactNode {
  const drawn = useComponents();
  const isLine = look !== 'banner' && look !== 'failure';
  const attributes = isLine ? { ...rest, title: hint, className: `htf-${look}` } : rest;
  return <drawn.Message {...{ look, attributes, title, actions, children }} />;
}
