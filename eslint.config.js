import js from '@eslint/js';
import { configs as litConfigs } from 'eslint-plugin-lit';
import { configs as wcConfigs } from 'eslint-plugin-wc';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** What a page has and a worker has not. */
const DOM_GLOBALS = Object.keys(globals.browser).filter((name) => !(name in globals.worker));

/** These folders also run in Node and in workers, or are pure arithmetic. */
const WITHOUT_DOM = ['util', 'paging', 'core/content', 'core/layout', 'features/grid', 'features/masonry'];

const domFence = {
  files: WITHOUT_DOM.map((folder) => `src/${folder}/**/*.ts`),
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          { regex: '^@?lit', message: 'This folder is free of the DOM, and so of Lit.' },
          {
            regex: '^(\\.\\./)+(elements|frameworks)/',
            message: 'Imports point down. See docs/architecture.md.',
          },
        ],
      },
    ],
    'no-restricted-globals': ['error', ...DOM_GLOBALS],
  },
};

export default typescript.config(
  { ignores: ['**/dist/', '**/node_modules/'] },
  js.configs.recommended,
  litConfigs['flat/recommended'],
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked, wcConfigs['flat/recommended']],
    languageOptions: { parserOptions: { projectService: true } },
    settings: { wc: { elementBaseClasses: ['ReactiveElement', 'ListElement'] } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // Every Lit base class has these callbacks.
      'wc/guard-super-call': 'off',
    },
  },
  { files: ['test/**/*.ts'], extends: [typescript.configs.recommended] },
  domFence,
  {
    files: ['*.{js,mjs}', 'scripts/**', 'demo/server/**', 'bench/*.js', 'test/pages/**'],
    languageOptions: { globals: globals.node },
  },
  {
    // Page tests and the benchmark also hold functions that run in the browser.
    files: ['demo/**/*.js', 'bench/**/*.{js,jsx}', 'test/**/*.{js,jsx}'],
    ignores: ['demo/server/**'],
    languageOptions: { globals: globals.browser, parserOptions: { ecmaFeatures: { jsx: true } } },
  },
  // ESLint alone does not see that JSX uses a component.
  {
    files: ['**/*.jsx'],
    rules: { 'no-unused-vars': ['error', { varsIgnorePattern: '^[A-Z]', argsIgnorePattern: '^[A-Z]' }] },
  },
  { files: ['test/**/*.{js,jsx}'], ignores: ['test/pages/**'], languageOptions: { globals: globals.mocha } },
);
