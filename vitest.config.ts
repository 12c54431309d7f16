import { defineConfig, mergeConfig } from 'vitest/config';
import { withPartsAtHand } from './at-hand.js';
import viteConfig from './vite.config.js';

const slow = { testTimeout: 300_000, hookTimeout: 300_000, expect: { poll: { timeout: 30_000 } } };

// As in the package under Node. The pages of the browser tests fetch their parts.
const partsAtHand = {
  name: 'parts at hand',
  enforce: 'pre',
  transform: (code, id) =>
    /\/src\/(?!on-demand\/)/.test(id) ? { code: withPartsAtHand(code), map: null } : undefined,
};

export default mergeConfig(
  viteConfig,
  defineConfig({
    plugins: [partsAtHand],
    test: {
      testTimeout: 60_000,
      // West of Greenwich, a date that passes through Date shows as the day before.
      env: { TZ: 'America/Chicago' },
      projects: [
        {
          extends: true,
          test: {
            name: 'core',
            include: ['test/**/*.test.ts'],
            exclude: ['test/{browser,firefox,conformance,engines,bench,package}/**'],
          },
        },
        {
          extends: true,
          test: {
            name: 'dom',
            environment: 'jsdom',
            include: ['test/**/*.test.tsx'],
            setupFiles: ['test/support/dom-setup.ts'],
          },
        },
        {
          extends: true,
          test: {
            name: 'browser',
            include: ['test/browser/*.test.ts'],
            globalSetup: ['test/support/build-pages.ts'],
            ...slow,
          },
        },
        {
          extends: true,
          test: {
            name: 'firefox',
            include: ['test/firefox/*.test.ts'],
            globalSetup: ['test/support/build-pages.ts'],
            ...slow,
          },
        },
        {
          extends: true,
          test: {
            name: 'engines',
            include: ['test/engines/*.test.ts'],
            fileParallelism: false,
            ...slow,
          },
        },
        {
          extends: true,
          test: {
            name: 'package',
            include: ['test/package/*.test.ts'],
            globalSetup: ['test/package/install.ts'],
            ...slow,
          },
        },
        {
          extends: true,
          test: {
            name: 'conformance',
            include: ['test/conformance/*.test.ts'],
            globalSetup: ['test/support/build-pages.ts'],
            ...slow,
          },
        },
      ],
    },
  }),
);
