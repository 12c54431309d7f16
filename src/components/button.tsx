import type { ButtonHTMLAttributes, ReactNode, Ref } from 'react';

const CLASSES = {
  plain: 'htf-button',
  primary: 'htf-button htf-primary',
  link: 'htf-link',
  add: 'htf-add',
  disclosure: 'htf-disclosure',
  more: 'htf-disclosure htf-more',
} as const;

export interface ButtonProps extends Omit<ButtonHTMLAttributes<HTMLButtonElement>, 'className'> {
  readonly look?: keyof typeof CLASSES;
  readonly buttonRef?: Ref<HTMLButtonElement> | undefined;
}

export function Button({ look = 'plain', buttonRef, ...attributes }: ButtonProps): ReactNode {
  return <button type="button" {...attributes} ref={buttonRef} className={CLASSES[look]} />;
}
