import js from '@eslint/js';
import { configs as litConfigs } from 'eslint-plugin-lit';
import { configs as wcConfigs } from 'eslint-plugin-wc';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { layerFences } from './scripts/lint/layers.js';
import { noImportCycle } from './scripts/lint/no-import-cycle.js';
import { oldestChromium } from './scripts/lint/oldest-chromium.js';

/** What an old Chromium ignores, and can do without. docs/browsers.md says what differs there. */
const HARMLESS_WHERE_MISSING = [
  // Each of these comes with an older way to say the same.
  'dvh',
  'width: stretch',
  'scrollbar-width',
  'scrollbar-width: none',
  // Each of these only refines what works without it.
  'inert',
  ':dir',
  'color-mix()',
  'contain: inline-size',
  'contain-intrinsic-width',
];

export default typescript.config(
  { ignores: ['**/dist/', '**/node_modules/', '**/.next/'] },
  js.configs.recommended,
  litConfigs['flat/recommended'],
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked, wcConfigs['flat/recommended']],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { jubako: { rules: { 'no-import-cycle': noImportCycle, 'oldest-chromium': oldestChromium } } },
    settings: { wc: { elementBaseClasses: ['ReactiveElement', 'ListElement'] } },
    rules: {
      'jubako/no-import-cycle': 'error',
      'jubako/oldest-chromium': ['error', { allow: HARMLESS_WHERE_MISSING }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // Every Lit base class has these callbacks.
      'wc/guard-super-call': 'off',
    },
  },
  { files: ['test/**/*.ts'], extends: [typescript.configs.recommended] },
  ...layerFences,
  {
    files: [
      '*.{js,mjs}',
      'demo/frameworks/next/*.mjs',
      'scripts/**',
      'demo/server/**',
      'bench/*.js',
      'test/{pages,next,tv}/**',
    ],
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
  {
    files: ['test/**/*.{js,jsx}'],
    ignores: ['test/{pages,next,tv}/**'],
    languageOptions: { globals: globals.mocha },
  },
);
