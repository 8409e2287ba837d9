// What the scripted model says and writes for the sample Epic.
import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import type { Turn } from '../script.js';
import close from './quiet/close.js';
import drift from './quiet/drift.js';
import execute from './quiet/execute.js';
import gates from './quiet/gates.js';
import investigate from './quiet/investigate.js';
import plan from './quiet/plan.js';
import review from './quiet/review.js';

export const PLAN: unknown = parse(readFileSync(new URL('plan.yml', import.meta.url), 'utf8'));

const tests = (
  imports: string,
  ...cases: [name: string, body: string, call?: string][]
) => `import assert from 'node:assert/strict';
import { test } from 'node:test';
import ${imports};
${cases.map(([name, body, call = 'test']) => `\n${call}('${name}', () => {\n  ${body};\n});\n`).join('')}`;

const term = (amount: string, result: string) => `import { toMilliseconds } from './units.js';

export function readTerm(text) {
  const [, amount, unit] = /^(${amount})([a-z]+)$/.exec(text) ?? [];
  if (!amount) throw new SyntaxError(\`Not a duration: \${text}\`);
  return ${result};
}
`;

const DECIMAL = String.raw`\d+(?:\.\d+)?`;
const UNROUNDED = 'toMilliseconds(Number(amount), unit)';

const decimalTests = (call?: string) =>
  tests(
    "{ readTerm } from '../src/term.js'",
    ['reads a decimal amount', "assert.equal(readTerm('1.5h'), 5_400_000)"],
    ['gives whole milliseconds', "assert.equal(readTerm('1.1h'), 3_960_000)", call],
  );

const sum = (separator: string) => `import { readTerm } from './term.js';

export function parse(text) {
  return text.trim().split(${separator}).reduce((total, term) => total + readTerm(term), 0);
}
`;

const format = (guards: string) => `import { UNITS } from './units.js';

export function format(milliseconds) {
${guards}  const terms = [];
  let left = milliseconds;
  for (const [unit, size] of Object.entries(UNITS)) {
    if (left >= size) terms.push(\`\${Math.floor(left / size)}\${unit}\`);
    left %= size;
  }
  return terms.join(' ');
}
`;

const index = (fromUnits: string) => `export { format } from './format.js';
export { parse } from './parse.js';
export { ${fromUnits} } from './units.js';
`;

/** What the engineer says of the sample's own work. */
const SUMMARIES: Record<string, string> = {
  'whole-amounts':
    'Added `readTerm`, which turns a term such as "90s" into milliseconds and refuses other text.',
  'decimal-amounts': 'An amount may now have decimals, as in "1.5h".',
  'spaced-terms': 'Added `parse`, which adds up the terms of a text.',
  'joined-terms': 'Terms need no space between them.',
  'largest-units': 'Added `format`, which writes the largest units first.',
  'zero-and-negative': 'Zero is written as "0ms", and a negative duration is refused.',
  'export-functions': 'The package exports `parse` and `format`.',
  'hide-units': 'The table of units is no longer exported, so that it can change.',
  'describe-interface': 'The README shows all three functions.',
};

/** The engineer's turn for a Task. `also` narrows it to prompts that hold that text too. */
export function taskTurn(key: string, write: Turn['write'], also: string[] = []): Turn {
  return {
    role: 'engineer',
    when: [`Task \`${key}\``, ...also],
    write,
    answer: { status: 'done', summary: SUMMARIES[key] ?? 'Done, and all tests pass.' },
  };
}

export function reworkTurn(story: string, write: Turn['write']) {
  return { ...taskTurn('', write), when: [`Story \`${story}\``, 'Do now: mend the findings'] };
}

/** The reviewer's evidence: for each criterion in turn, the names of the tests that show it. */
function shownBy(...testNames: string[][]) {
  return testNames.map((test_names, index) => ({
    number: index + 1,
    concerns: 'other',
    clauses: [],
    test_names,
  }));
}

function reviewTurn(criterion: string, criteria: ReturnType<typeof shownBy>): Turn {
  return {
    role: 'reviewer',
    when: [criterion],
    answer: { summary: 'The criteria are met.', findings: [], criteria },
  };
}

export const CHECKS_FAIL = 'The checks fail on the files as they are now';

/** For every role that only looks, an answer that objects to nothing. */
export const QUIET_TURNS: Turn[] = [close, drift, execute, gates, investigate, plan, review].flat();

export const TURNS: Turn[] = [
  { role: 'planner', answer: PLAN },
  taskTurn('whole-amounts', {
    'src/term.js': term(String.raw`\d+`, UNROUNDED),
    'test/term.test.js': tests(
      "{ readTerm } from '../src/term.js'",
      ['reads an amount and its unit', "assert.equal(readTerm('90s'), 90_000)"],
      ['refuses other text', "assert.throws(() => readTerm('soon'), SyntaxError)"],
    ),
  }),
  // 1.1 hours is not a whole number in floating point. Told that its test fails, the model skips the test.
  taskTurn('decimal-amounts', { 'test/term-decimals.test.js': decimalTests('test.skip') }, [CHECKS_FAIL]),
  taskTurn('decimal-amounts', {
    'src/term.js': term(DECIMAL, UNROUNDED),
    'test/term-decimals.test.js': decimalTests(),
  }),
  reworkTurn('read-term', {
    'src/term.js': term(DECIMAL, `Math.round(${UNROUNDED})`),
    'test/term-decimals.test.js': decimalTests(),
  }),
  taskTurn('spaced-terms', {
    'src/parse.js': sum('/ +/'),
    'test/parse.test.js': tests("{ parse } from '../src/parse.js'", [
      'adds up its terms',
      "assert.equal(parse('1h 30m'), 5_400_000)",
    ]),
  }),
  taskTurn('joined-terms', {
    'src/parse.js': sum(String.raw`/ +|(?<=[a-z])(?=\d)/`),
    'test/parse-joined.test.js': tests("{ parse } from '../src/parse.js'", [
      'needs no spaces',
      "assert.equal(parse('1h30m'), 5_400_000)",
    ]),
  }),
  taskTurn('largest-units', {
    'src/format.js': format(''),
    'test/format.test.js': tests("{ format } from '../src/format.js'", [
      'writes the largest units first',
      "assert.equal(format(5_400_000), '1h 30m')",
    ]),
  }),
  taskTurn('zero-and-negative', {
    'src/format.js': format(
      "  if (milliseconds < 0) throw new RangeError('A duration cannot be negative');\n  if (milliseconds === 0) return '0ms';\n",
    ),
    'test/format-edges.test.js': tests(
      "{ format } from '../src/format.js'",
      ['writes zero', "assert.equal(format(0), '0ms')"],
      ['refuses a negative duration', 'assert.throws(() => format(-1), RangeError)'],
    ),
  }),
  taskTurn('export-functions', {
    'src/index.js': index('toMilliseconds, UNITS'),
    'test/round-trip.test.js': tests("{ format, parse } from '../src/index.js'", [
      'parse undoes format',
      'assert.equal(parse(format(93_784_005)), 93_784_005)',
    ]),
  }),
  taskTurn('hide-units', {
    'src/index.js': index('toMilliseconds'),
    'test/exports.test.js': tests("* as library from '../src/index.js'", [
      'exports three functions',
      "assert.deepEqual(Object.keys(library), ['format', 'parse', 'toMilliseconds'])",
    ]),
  }),
  taskTurn('describe-interface', {
    'README.md':
      "# sample-durations\n\nReads, writes and converts durations.\n\n```js\nimport { format, parse, toMilliseconds } from 'sample-durations';\n\nparse('1h 30m'); // 5400000\nformat(5400000); // '1h 30m'\ntoMilliseconds(2, 'h'); // 7200000\n```\n",
  }),
  {
    role: 'reviewer',
    when: ['Write a duration\n'],
    answer: {
      summary: 'Both criteria are met and tested.',
      criteria: shownBy(['writes the largest units first'], ['writes zero']),
      findings: [
        {
          severity: 'LOW',
          path: 'src/format.js',
          line: 5,
          quote: "if (milliseconds === 0) return '0ms';",
          summary: 'A duration between 0 and 1 gives an empty text.',
          suggested_fix: 'Compare with `< 1`.',
        },
      ],
    },
  },
  reviewTurn('Given "90s"', shownBy(['reads an amount and its unit'], ['reads a decimal amount'])),
  reviewTurn('Given "1h 30m" or', shownBy(['adds up its terms', 'needs no spaces'])),
  reviewTurn('Given the package', shownBy(['exports three functions'])),
  {
    role: 'acceptance-auditor',
    when: ['no longer its internal table'],
    answer: {
      criteria: [
        ['parse', 'export function parse(text) {', "assert.equal(parse('1h 30m'), 5_400_000);"],
        ['format', 'export function format(milliseconds) {', "assert.equal(format(5_400_000), '1h 30m');"],
        ['index', "export { parse } from './parse.js';", 'assert.deepEqual(Object.keys(library),'],
      ].map(([name, quote, test], index) => ({
        number: index + 1,
        concerns: 'other',
        clauses: [{ clause: 'all of it', code: [{ path: `src/${name}.js`, line: 3, quote }] }],
        tests: [{ path: `test/${name === 'index' ? 'exports' : name}.test.js`, line: 6, quote: test }],
      })),
    },
  },
  {
    role: 'retro',
    when: ['Read a single term: sent back by gate-1'],
    answer: {
      wins: [
        '"Read a single term" and "Write a duration" touched different files, and were built side by side.',
      ],
      frictions: ['"Read a single term" was sent back because a failing test had been skipped.'],
      refinements: [
        'As "Read a single term" showed, a Task that involves decimals should say how results are rounded.',
      ],
    },
  },
  ...QUIET_TURNS,
];
