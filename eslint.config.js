import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const STEPS = [
  'advance',
  'audit',
  'board',
  'close',
  'conversion',
  'doctor',
  'document',
  'execute',
  'import',
  'init',
  'initiative',
  'intake',
  'investigate',
  'plan',
  'review',
  'status',
  'story-files',
  'drift',
];

/** A folder of src/ imports only from its own layer and the ones below. */
const LAYERS = [
  ['actions', 'cli'],
  STEPS,
  ['step'],
  ['agent', 'checks', 'github', 'notion'],
  ['git'],
  ['process'],
  ['model'],
  ['markdown'],
];

function restrictions(folder, layer) {
  const inFolders = (folders, rest = '') => `^(\\.\\./)+(${folders.join('|')})/${rest}`;
  const above = LAYERS.slice(0, layer).flat();
  return [
    above.length > 0 && { regex: inFolders(above), message: 'Imports point down the layers.' },
    STEPS.includes(folder) && {
      regex: inFolders(STEPS, '(?!index\\.js$)'),
      message: 'Import another step through its index.ts.',
    },
    folder !== 'actions' && {
      regex: '^@actions/core$',
      message: 'Only the actions front talks to the runner.',
    },
    folder !== 'model' && {
      regex: '^yaml$',
      importNames: ['parse', 'parseDocument', 'parseAllDocuments'],
      message: 'Parse through model/yaml-parsing.ts, which limits the depth.',
    },
    folder === 'cli' && { regex: inFolders(['actions']), message: 'The two fronts share only the steps.' },
    ['model', 'markdown'].includes(folder) && {
      regex: '^(node:(?!(crypto|zlib)$)|@actions/|@octokit/)',
      message: 'This layer does no I/O.',
    },
  ].filter(Boolean);
}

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
    files: ['src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/no-non-null-assertion': 'error' },
  },
  LAYERS.flatMap((folders, layer) =>
    folders.map((folder) => ({
      files: [`src/${folder}/**/*.ts`],
      rules: { 'no-restricted-imports': ['error', { patterns: restrictions(folder, layer) }] },
    })),
  ),
  {
    files: ['src/advance/decide.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '^(?!\\.\\./model/)', message: 'The decision does no I/O.' }] },
      ],
    },
  },
);
