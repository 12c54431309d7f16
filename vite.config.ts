import react from '@vitejs/plugin-react';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';

const src = fileURLToPath(new URL('src', import.meta.url));

// Stories and tests import the package by its name, as a host does, and get the source.
export default defineConfig({
  plugins: [react()],
  server: { host: '127.0.0.1' },
  resolve: {
    alias: [
      { find: 'human-task-form/styles.css', replacement: `${src}/styles.css` },
      { find: /^human-task-form\/(.+)$/, replacement: `${src}/$1.ts` },
      { find: /^human-task-form$/, replacement: `${src}/index.ts` },
    ],
  },
});
