import { Theme } from '@radix-ui/themes';
import { mui } from 'human-task-form/mui';
import { radix } from '../../stories/design-systems/radix-components.js';

function RadixTheme({ children }) {
  return (
    <Theme>
      <radix.Theme>{children}</radix.Theme>
    </Theme>
  );
}

/** Each set of components, as the props that put it to use. */
export const sets = [
  { name: 'built-in', props: {} },
  { name: 'Material UI', props: mui },
  { name: 'Radix', props: { components: { ...radix, Theme: RadixTheme } } },
];
