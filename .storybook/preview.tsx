import type { Preview } from '@storybook/react-vite';
import 'human-task-form/styles.css';
import { configure } from 'storybook/test';
import { HostPage } from '../stories/stage/host-page.js';
import { LOCALES } from '../stories/stage/locales.js';
import { AXE_OPTIONS } from './axe-options.js';

// The default of one second fails a sound story on a busy machine.
configure({ asyncUtilTimeout: 10_000 });

const preview: Preview = {
  tags: ['autodocs'],
  initialGlobals: { theme: 'light', locale: 'en' },
  globalTypes: {
    theme: {
      description: 'Theme',
      toolbar: {
        icon: 'contrast',
        dynamicTitle: true,
        items: [
          { value: 'light', title: 'Light' },
          { value: 'dark', title: 'Dark' },
          { value: 'auto', title: 'As the system' },
        ],
      },
    },
    locale: {
      description: 'Language',
      toolbar: {
        icon: 'globe',
        dynamicTitle: true,
        items: LOCALES.map((value) => ({
          value,
          title: new Intl.DisplayNames('en', { type: 'language' }).of(value) ?? value,
          right: value,
        })),
      },
    },
  },
  decorators: [
    (Story, { globals, viewMode, title, name, parameters }) => (
      <HostPage
        theme={String(globals.theme)}
        locale={String(globals.locale)}
        title={viewMode === 'story' ? `${title.replaceAll('/', ' / ')} / ${name}` : undefined}
        isWide={parameters.isWide === true}
      >
        <Story />
      </HostPage>
    ),
  ],
  parameters: {
    layout: 'fullscreen',
    backgrounds: { disable: true },
    controls: { expanded: true },
    a11y: { options: AXE_OPTIONS },
    // The source that Storybook makes up from args would show the stage, not the library.
    docs: { source: { type: 'code' }, toc: true },
    options: {
      storySort: {
        order: [
          'Introduction',
          'Playground',
          'Task page',
          ['Examples', 'States', 'Work in progress', 'Regions', 'Inbox'],
          'Widgets',
          ['Built in', 'Business', 'With a source', 'Typing', 'Your own'],
          'Forms',
          ['Structures', 'Rules', 'Validation', 'Layout'],
          'Theming',
          'Design systems',
          'Languages',
        ],
      },
    },
  },
};

export default preview;
