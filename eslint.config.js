import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** A folder of src/ imports only from itself and the folders after it. */
const LAYERS = [
  ['actions', 'cli'],
  ['setup'],
  ['bmad'],
  ['steps'],
  ['plan-formats'],
  ['systems'],
  ['domain'],
  ['base'],
];

/** `runtime` is what the steps share, so they may import any file of it. */
const STEPS = readdirSync(new URL('src/steps', import.meta.url)).filter((name) => name !== 'runtime');

const fromFolders = (folders, rest = '') => `^(\\.\\./)+(${folders.join('|')})/${rest}`;

function restrictionsOf(folder) {
  const above = LAYERS.slice(
    0,
    LAYERS.findIndex((layer) => layer.includes(folder)),
  ).flat();
  return [
    above.length > 0 && { regex: fromFolders(above), message: 'Imports point down the layers.' },
    folder === 'cli' && { regex: fromFolders(['actions']), message: 'The two fronts share only the steps.' },
    ['setup', 'bmad'].includes(folder) && {
      regex: fromFolders(
        STEPS.map((step) => `steps/${step}`),
        '(?!index\\.js$)',
      ),
      message: 'Import a step through its index.ts.',
    },
    folder !== 'actions' && {
      regex: '^@actions/core$',
      message: 'Only the actions front talks to the runner.',
    },
    folder !== 'base' && {
      regex: '^yaml$',
      importNames: ['parse', 'parseDocument', 'parseAllDocuments'],
      message: 'Parse through base/yaml/parsing.ts, which limits the depth.',
    },
    folder !== 'base' && {
      regex: '^(picomatch|gray-matter)$',
      message: 'Use base/globs.ts or base/markdown/front-matter.ts.',
    },
    folder === 'domain' && {
      regex: '^(node:(?!(crypto|zlib)$)|@actions/|@octokit/)',
      message: 'The domain does no I/O.',
    },
  ].filter(Boolean);
}

function restrictionsOfStep(step) {
  const others = STEPS.filter((other) => other !== step);
  return [
    ...restrictionsOf('steps'),
    step === 'runtime'
      ? { regex: fromFolders(others), message: 'What the steps share imports no step.' }
      : {
          regex: fromFolders(others, '(?!index\\.js$)'),
          message: 'Import another step through its index.ts.',
        },
  ];
}

const restrict = (files, patterns) => ({
  files: [files],
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

export default defineConfig(
  { ignores: ['dist/', 'demo-output/'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['test/**/*.ts'],
    extends: [typescript.configs.recommended],
    languageOptions: { globals: globals.jest },
  },
  {
    files: ['src/**/*.ts', 'sandbox/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/no-non-null-assertion': 'error' },
  },
  LAYERS.flat().map((folder) => restrict(`src/${folder}/**/*.ts`, restrictionsOf(folder))),
  [...STEPS, 'runtime'].map((step) => restrict(`src/steps/${step}/**/*.ts`, restrictionsOfStep(step))),
  restrict('src/steps/advance/decide.ts', [
    { regex: '^(?!\\.\\./\\.\\./(domain|base)/)', message: 'The decision does no I/O.' },
  ]),
);
