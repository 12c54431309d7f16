import type { Preview } from '@storybook/react-vite';
import 'human-task-form/styles.css';

const preview: Preview = { parameters: { layout: 'padded' } };

export default preview;
