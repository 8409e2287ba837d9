// `epicline audit --rules-only`, from start to exit, on an ordinary change and on very large ones.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { GIT_ENVIRONMENT } from '../../sandbox/github/repository.js';
import { PROJECT } from '../../sandbox/project.js';

const LINES_A_FILE = 40;
const lines = (make) => Array.from({ length: LINES_A_FILE }, (_, line) => `${make(line)}\n`).join('');

/** Code and tests in three languages, docs and workflows. */
const KINDS = [
  (n) => [
    `src/m${n % 50}/f${n}.js`,
    lines((k) => `export const value${k} = (input) => compute(input, ${n}, 'https://example.com/${k}');`),
  ],
  (n) => [
    `src/m${n % 50}/f${n}.py`,
    lines((k) => `value_${k} = compute_something_useful(settings, ${n}, "item ${k}")`),
  ],
  (n) => [`pkg/m${n % 50}/f${n}.go`, lines((k) => `var Value${n}x${k} = compute(settings, "item ${k}")`)],
  (n) => [
    `test/f${n}.test.js`,
    lines((k) => `test('case ${n} ${k}', () => { expect(value${k}(${n})).toBe(${k}); });`),
  ],
  (n) =>
    n % 100 === 4
      ? [
          `.github/workflows/w${n}.yml`,
          `on: push\njobs:\n  a:\n    steps:\n${lines((k) => `      - run: make target${n}x${k}`)}`,
        ]
      : [`docs/d${n}.md`, lines((k) => `Paragraph ${k} of page ${n} says what the product does.`)],
];

function commit(branch, files, parent = '') {
  const entries = files.map(
    ([path, text]) => `M 100644 inline ${path}\ndata ${Buffer.byteLength(text)}\n${text}\n`,
  );
  return `commit refs/heads/${branch}\ncommitter a <a@example.com> 0 +0000\ndata 0\n${parent}${entries.join('')}\n`;
}

/** Half the files are new. In the others every line changes, so that both sides have to be read. */
function repositoryOf(size) {
  const files = Array.from({ length: size }, (_, n) => KINDS[n % KINDS.length](n));
  const old = files
    .filter((_, n) => n % 2 === 0)
    .map(([path, text]) => [path, text.replace(/(\d+)(\D*)$/gm, '9$1$2')]);
  return repositoryWith(old, files);
}

function repositoryWith(before, after) {
  const folder = mkdtempSync(join(tmpdir(), 'epicline-bench-'));
  const git = (args, input) => execFileSync('git', args, { cwd: folder, env: GIT_ENVIRONMENT, input });
  git(['init', '--quiet', '--template=']);
  git(['fast-import', '--quiet'], commit('base', before) + commit('head', after, 'from refs/heads/base\n'));
  return folder;
}

/** About 100 KB, with the anchors, conditions and scripts of a generated workflow. */
function largeWorkflow(name) {
  const job = (n) => `  job${n}:
    runs-on: ubuntu-latest
    env: *shared
    steps:
      - uses: actions/checkout@v4
      - if: \${{ matrix.part == '${name}${n}' }}
        run: |
          echo "Part ${n} of \${{ github.run_id }}" # progress
          npm test -- test/part${n}
`;
  const head = 'on: push\nenv: &shared\n  LEVEL: one\njobs:\n';
  return head + Array.from({ length: 400 }, (_, n) => job(n)).join('');
}

/** 23 changed lines, one of them in a large workflow. Ten more such workflows stay as they are. */
function workflowRepository() {
  const workflows = Array.from({ length: 11 }, (_, n) => [
    `.github/workflows/w${n}.yml`,
    largeWorkflow(`w${n}`),
  ]);
  const [[path, text]] = workflows;
  const firstLines = ([name, content]) => [name, `${content.split('\n').slice(0, 11).join('\n')}\n`];
  const [code, tests] = [KINDS[0](0), KINDS[3](0)].map(firstLines);
  return repositoryWith(workflows, [[path, text.replace('LEVEL: one', 'LEVEL: two')], code, tests]);
}

function measure(folder, runs) {
  const [hook, peak] = [join(folder, 'peak.cjs'), join(folder, 'peak')];
  writeFileSync(
    hook,
    `process.on('exit', () => require('fs').writeFileSync(${JSON.stringify(peak)}, String(process.resourceUsage().maxRSS)));`,
  );
  const args = [
    '-r',
    hook,
    join(PROJECT, 'dist/cli.js'),
    ...'audit --gate 3 --base base --head head --rules-only --json'.split(' '),
  ];
  try {
    const times = Array.from({ length: runs }, () => {
      const started = performance.now();
      const { status, stdout, stderr } = spawnSync(process.execPath, args, {
        cwd: folder,
        env: GIT_ENVIRONMENT,
        maxBuffer: 2 ** 28,
      });
      if (status !== 0)
        throw new Error(`The honest change did not pass: ${stderr}${stdout.subarray(0, 2000)}`);
      return (performance.now() - started) / 1000;
    });
    return {
      seconds: times.sort((a, b) => a - b)[runs >> 1],
      megabytes: Number(readFileSync(peak, 'utf8')) / 1024,
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export default async function () {
  const ordinary = measure(repositoryOf(10), 5);
  const workflow = measure(workflowRepository(), 5);
  const [half, large] = [2500, 5000].map((size) => measure(repositoryOf(size), 1));
  const growth = large.seconds / half.seconds;
  return [
    {
      measure: '10 files, median of 5',
      value: `${ordinary.seconds.toFixed(2)} s`,
      target: '< 1 s',
      ok: ordinary.seconds < 1,
    },
    {
      measure: '23 lines, one in a 100 KB workflow, median of 5',
      value: `${workflow.seconds.toFixed(2)} s`,
      target: '< 2 s',
      ok: workflow.seconds < 2,
    },
    {
      measure: '5,000 files, 200,000 lines',
      value: `${large.seconds.toFixed(1)} s`,
      target: '< 20 s',
      ok: large.seconds < 20,
    },
    {
      measure: 'Its peak memory, without git',
      value: `${Math.round(large.megabytes)} MB`,
      target: '< 512 MB',
      ok: large.megabytes < 512,
    },
    {
      measure: 'Its time over that of half the size',
      value: growth.toFixed(2),
      target: '< 2.5',
      ok: growth < 2.5,
    },
  ];
}
