// Small changes to the sample library, and what the scripted model writes for them.
import { taskTurn } from '../../../sandbox/sample/turns.js';

export const testFile = (imports, name, assertion) => `import assert from 'node:assert/strict';
import { test } from 'node:test';
import ${imports};

test('${name}', () => {
  ${assertion};
});
`;

const PARSE = {
  'src/parse.js': `import { toMilliseconds } from './units.js';

export function parse(text) {
  const [, amount, unit] = /^(\\d+)([a-z]+)$/.exec(text) ?? [];
  return toMilliseconds(Number(amount), unit);
}
`,
  'test/parse.test.js': testFile(
    "{ parse } from '../src/parse.js'",
    'reads an amount and its unit',
    "assert.equal(parse('90s'), 90_000)",
  ),
};

const PARSE_ALL = {
  'src/parse-all.js': `import { parse } from './parse.js';

export function parseAll(text) {
  return text.split(' ').reduce((total, term) => total + parse(term), 0);
}
`,
  'test/parse-all.test.js': testFile(
    "{ parseAll } from '../src/parse-all.js'",
    'adds up its terms',
    "assert.equal(parseAll('1h 30m'), 5_400_000)",
  ),
};

export const ROUNDING = {
  'src/units.js': `/** Milliseconds in each unit, largest first. */
export const UNITS = { d: 86_400_000, h: 3_600_000, m: 60_000, s: 1000, ms: 1 };

export function toMilliseconds(amount, unit) {
  if (!Object.hasOwn(UNITS, unit)) throw new RangeError(\`Unknown unit: \${unit}\`);
  return Math.round(amount * UNITS[unit]);
}
`,
  'test/rounding.test.js': testFile(
    "{ toMilliseconds } from '../src/units.js'",
    'gives whole milliseconds',
    "assert.equal(toMilliseconds(1.1, 'h'), 3_960_000)",
  ),
};

const task = (key, title, files) => ({ key, title, instructions: `${title}.`, files: Object.keys(files) });

/** A feature of two Tasks, a bug and a README line. None waits for another. */
export const THREE_STORIES = {
  prd: 'People want to write durations as text.',
  tech_spec: 'Add a parser beside `src/units.js`.',
  features: [
    {
      key: 'durations',
      title: 'Durations as text',
      stories: [
        {
          key: 'parse',
          title: 'Read a duration',
          type: 'feature',
          acceptance: ['`1h 30m` is 5400000 milliseconds'],
          tasks: [task('one-term', 'Read one term', PARSE), task('all-terms', 'Add up terms', PARSE_ALL)],
        },
        {
          key: 'rounding',
          title: 'Give whole milliseconds',
          type: 'bug',
          acceptance: ['1.1 hours are 3960000 milliseconds'],
          tasks: [task('round', 'Round the result', ROUNDING)],
        },
        {
          key: 'readme',
          title: 'List the units',
          type: 'task',
          acceptance: ['The README lists the units'],
          tasks: [task('list-units', 'List the units in the README', { 'README.md': '' })],
        },
      ],
    },
  ],
};

export const THREE_STORIES_TURNS = [
  taskTurn('one-term', PARSE),
  taskTurn('all-terms', PARSE_ALL),
  taskTurn('round', ROUNDING),
  { ...taskTurn('list-units', {}), run: "printf '\\nThe units are d, h, m, s and ms.\\n' >> README.md" },
];
