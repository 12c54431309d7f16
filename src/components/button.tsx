import type { ReactNode } from 'react';
import { useComponents } from './component-set.js';
import type { PropsOf } from './contracts.js';

export type ButtonProps = Partial<PropsOf<'Button'>>;

export function Button({ look = 'plain', ...attributes }: ButtonProps): ReactNode {
  const drawn = useComponents();
  return <drawn.Button type="button" data-button={look} {...attributes} look={look} />;
}
