import { createElement, useContext, type ReactNode } from 'react';
import { sharedContext } from '../components/shared-context.js';
import type { Translate } from '../i18n/messages.js';
import type { Registry } from './registry.js';
import type { WidgetProps } from './widget.js';

/** What the built-in widgets take from the form around them. */
export interface Surroundings {
  readonly t: Translate;
  readonly registry: Registry;
  /** Differs between users, so that nothing fetched for one is shown to another. */
  readonly cacheScope: string;
}

export const SurroundingsContext = sharedContext<Surroundings | undefined>(
  'surroundings',
  undefined,
);

export function useSurroundings(): Surroundings {
  const surroundings = useContext(SurroundingsContext);
  if (!surroundings) throw new Error('A widget can only be drawn by a form.');
  return surroundings;
}

/** Draws the registry's plain input or select, so that restyling those restyles all built on them. */
export function Basic({
  name,
  ...props
}: WidgetProps & { name: 'string' | 'enumeration' }): ReactNode {
  return createElement(useSurroundings().registry.get(name), props);
}
