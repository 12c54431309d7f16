import { useContext, useState, type ReactNode } from 'react';
import { builtInComponents } from './built-in/built-in-components.js';
import type { Components } from './contracts.js';
import { sharedContext } from './shared-context.js';

export type SomeComponents = {
  readonly [Name in keyof Components]?: Components[Name] | undefined;
};

const NAMES = Object.keys(builtInComponents) as (keyof Components)[];

export const ComponentsContext = sharedContext('components', builtInComponents);

export function useComponents(): Components {
  return useContext(ComponentsContext);
}

export function mergeComponents<Outer extends SomeComponents>(
  outer: Outer,
  inner: SomeComponents = {},
): Outer {
  const given = Object.entries(inner).filter(([, component]) => component);
  const [unknown] = given.find(([name]) => !(name in builtInComponents)) ?? [];
  if (unknown !== undefined)
    throw new TypeError(`"components" has no "${unknown}". It takes ${NAMES.join(', ')}.`);
  return { ...outer, ...Object.fromEntries(given) };
}

/** The whole set. It stays the same object while its members do, so an inline one redraws nothing. */
export function useComponentSet(given: SomeComponents | undefined): Components {
  const wanted = mergeComponents(builtInComponents, given);
  const [kept, setKept] = useState(wanted);
  if (NAMES.every((name) => kept[name] === wanted[name])) return kept;
  setKept(wanted);
  return wanted;
}

/** Goes around the outermost element of a form or an inbox. */
export function ComponentScope(props: {
  readonly components: Components;
  readonly children: ReactNode;
}): ReactNode {
  const { components, children } = props;
  return (
    <ComponentsContext.Provider value={components}>
      <components.Theme>{children}</components.Theme>
    </ComponentsContext.Provider>
  );
}
