import type { HTMLAttributes, Ref } from 'react';

/** Design systems give these names a meaning of their own, and the form never sets them. */
export type Reserved = 'children' | 'color' | 'size' | 'defaultChecked';

export interface DataAttributes {
  readonly [data: `data-${string}`]: string | number | undefined;
}

/** What the form needs on an element: a ref, ARIA, `data-*`, handlers, and a class that places it. */
export type Attributes<E extends HTMLElement = HTMLElement> = Omit<
  HTMLAttributes<E>,
  Reserved | 'defaultValue' | 'onChange'
> &
  DataAttributes & { readonly ref?: Ref<E> | undefined };

/** For an element whose kind the component chooses. */
export type PlainAttributes = Omit<
  HTMLAttributes<HTMLElement>,
  Reserved | 'defaultValue' | 'onChange'
> &
  DataAttributes;
