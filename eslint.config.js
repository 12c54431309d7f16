import js from '@eslint/js';
import jsxA11y from 'eslint-plugin-jsx-a11y';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

// A folder of src imports only from those before it.
const LAYERS = [
  'copies',
  'on-demand',
  'xml',
  'xsd',
  'i18n',
  'payload',
  'entry',
  'rules',
  'presentation',
  'task',
  'task-payload',
  'task-text',
  'services',
  'server',
  'testing',
  'components',
  'widgets',
  'form',
  'task-view',
  'element',
  'cli',
];
const FIRST_WITH_REACT = LAYERS.indexOf('components');

const layering = LAYERS.map((layer, index) => ({
  files: [`src/${layer}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(${[...LAYERS.slice(index + 1).map((each) => `${each}/`), '(index|core)\\.js'].join('|')})`,
            message: `${layer}/ may import only from the folders before it.`,
          },
          ...(index < FIRST_WITH_REACT
            ? [{ regex: '^(@tanstack/)?react', message: `${layer}/ runs without React.` }]
            : []),
          {
            regex: '^zod$',
            message: 'Use zod/mini: full zod trips a strict Content Security Policy.',
          },
        ],
      },
    ],
  },
}));

const OWN_CONTEXT = {
  selector: 'CallExpression[callee.name="createContext"]',
  message: 'Use sharedContext, so that a provider reaches the other build too.',
};
const BARE_CONTROL = {
  selector:
    'JSXOpeningElement[name.name=/^(button|input|select|textarea|table|details|dialog|progress)$/]:not(:has(JSXAttribute[name.name=hidden]))',
  message: 'Draw it with components/, so that a host can replace it.',
};
const BLIND_TO_SHADOW_ROOTS = ['activeElement', 'getElementById'].map((property) => ({
  object: 'document',
  property,
  message: 'Use components/focus/tree.js, which works in a shadow root too.',
}));

export default defineConfig(
  { ignores: ['dist', 'storybook-static', 'coverage'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  reactHooks.configs.flat.recommended,
  jsxA11y.flatConfigs.recommended,
  {
    files: ['src/**/*.{ts,tsx}'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-non-null-assertion': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  layering,
  {
    files: ['src/mui/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            { regex: '^\\.\\./(?!index\\.js$)', message: 'mui/ uses only the public API.' },
          ],
        },
      ],
    },
  },
  {
    files: ['src/**'],
    ignores: ['src/components/shared-context.ts', 'src/mui/**'],
    rules: {
      'no-restricted-syntax': ['error', OWN_CONTEXT],
      'no-restricted-properties': ['error', ...BLIND_TO_SHADOW_ROOTS],
    },
  },
  {
    files: ['src/{widgets,form,task-view}/**'],
    rules: { 'no-restricted-syntax': ['error', OWN_CONTEXT, BARE_CONTROL] },
  },
  {
    files: ['test/package/hosts/jest/*.js'],
    languageOptions: { sourceType: 'commonjs' },
    rules: { 'no-undef': 'off', '@typescript-eslint/no-require-imports': 'off' },
  },
);
