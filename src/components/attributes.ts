import type { HTMLAttributes, Ref } from 'react';

/** What the form needs on a component's outermost element: a ref, ARIA, `data-*` and handlers. */
export type Attributes<E extends HTMLElement> = Omit<
  HTMLAttributes<E>,
  'className' | 'children'
> & {
  readonly ref?: Ref<E>;
  readonly [data: `data-${string}`]: string | number | undefined;
};
