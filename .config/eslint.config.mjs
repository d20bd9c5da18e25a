import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import { resolve } from 'node:path';
import tseslint from 'typescript-eslint';
import agent from './folder-order/agent.mjs';
import dashboard from './folder-order/dashboard.mjs';
import hub from './folder-order/hub.mjs';
import { oneWayZones } from './lint/one-way-imports.mjs';

const libraries = ['beacon', 'modem', 'contracts', 'locating', 'tracking', 'simulator'];

/** The way of a burst: which of our packages each place may import. See docs/architecture.md. */
const mayImport = {
  'packages/beacon': [],
  'packages/modem': ['beacon'],
  'packages/contracts': ['beacon'],
  'packages/locating': ['beacon', 'contracts'],
  'packages/tracking': ['beacon', 'contracts', 'locating'],
  'packages/simulator': ['beacon', 'modem'],
  'apps/agent': libraries,
  'apps/aggregator': libraries,
  'apps/dashboard': ['beacon', 'contracts'],
  'apps/demo': [...libraries, 'testing'],
  'apps/bench': [...libraries, 'testing'],
  'apps/e2e': [...libraries, 'testing'],
};
const tests = ['**/*.spec.ts', '**/testing/**'];

function importRule(allowed, { pure = false } = {}) {
  const patterns = [
    {
      group: ['@veille406/*', ...allowed.map((name) => `!@veille406/${name}`)],
      message: 'This import runs against the directions in docs/architecture.md.',
    },
    {
      regex: `^(\\.\\./)+(apps|packages|(${libraries.join('|')}|agent|aggregator|dashboard)/src)/`,
      message: 'Import another package by its name.',
    },
  ];
  if (pure) patterns.push({ regex: '^node:', message: 'Libraries also run in a browser.' });
  return { 'no-restricted-imports': ['error', { patterns }] };
}

function oneWayImports(source, orders, name) {
  const listFile = `.config/folder-order/${name}.mjs`;
  const zones = oneWayZones(resolve(import.meta.dirname, '..', source), orders, listFile);
  return {
    files: [`${source}/**`],
    ignores: ['**/testing/**'],
    plugins: { 'import-x': importX },
    settings: { 'import-x/resolver-next': [createNodeResolver({ extensions: ['.ts', '.tsx'] })] },
    rules: { 'import-x/no-restricted-paths': ['error', { zones }] },
  };
}

/** The apps' own tsconfig files leave the tests out, where a forgotten `await` hides a failure. */
function checkedPromises(sources, tsconfig) {
  return {
    files: [`${sources}/**/*.{ts,tsx}`],
    languageOptions: {
      parserOptions: { project: resolve(import.meta.dirname, 'lint', tsconfig) },
    },
    rules: {
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-misused-promises': 'error',
    },
  };
}

export default tseslint.config(
  { ignores: ['**/{dist,out,.next,.turbo,generated,public}/', '**/next-env.d.ts'] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/no-extraneous-class': ['error', { allowWithDecorator: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: tests,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  { files: tests, rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  Object.entries(mayImport).flatMap(([place, allowed]) => [
    { files: [`${place}/**`], rules: importRule(allowed) },
    {
      files: [`${place}/src/**`],
      rules: importRule(allowed, { pure: place.startsWith('packages/') }),
    },
    {
      files: tests.map((pattern) => `${place}/${pattern}`),
      rules: importRule([...new Set([...allowed, 'testing'])]),
    },
  ]),
  oneWayImports('apps/agent/src', agent, 'agent'),
  oneWayImports('apps/aggregator/src', hub, 'hub'),
  oneWayImports('apps/dashboard/src', dashboard, 'dashboard'),
  checkedPromises('{apps,packages}/*/src', 'tsconfig.node.json'),
  checkedPromises('apps/aggregator/src', 'tsconfig.hub.json'),
  checkedPromises('apps/dashboard/src', 'tsconfig.dashboard.json'),
  {
    files: ['apps/dashboard/src/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  {
    files: ['apps/dashboard/**/*.worker.ts'],
    rules: importRule([...mayImport['apps/dashboard'], 'modem']),
  },
  {
    files: ['packages/{beacon,modem,locating,tracking}/src/**'],
    ignores: tests,
    rules: {
      'no-restricted-properties': [
        'error',
        { object: 'Date', property: 'now', message: 'Time is an argument here.' },
        { object: 'Math', property: 'random', message: 'Take a seed.' },
      ],
    },
  },
);
