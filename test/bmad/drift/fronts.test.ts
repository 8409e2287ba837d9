import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { folderWith } from '../../plan-formats/files.js';
import { cloneWith, CODE, commit, git, storyFile } from './project.js';

const CONFIG = '.github/epicline.yml';

function run(folder, [script, ...args], env = {}) {
  return spawnSync(process.execPath, [resolve(script), ...args], {
    cwd: folder,
    env: { PATH: process.env.PATH, HOME: folderWith({}), ...env },
    encoding: 'utf8',
  });
}

const agentSaying = (criteria) => ({
  [CONFIG]: 'agent: { command: [sh, agent.sh] }',
  'agent.sh': `cat > /dev/null; touch scribble; echo '${JSON.stringify({ criteria })}'`,
});
const said = (number, result, path?, quote?) => ({
  number,
  result,
  reason: 'So it reads.',
  evidence: path ? [{ path, line: 9, quote }] : [],
});
const DONE = { ...storyFile(1, 'done', ['[x] Create `src/cart.ts`']), 'src/cart.ts': CODE };

test("an agent's result counts only with evidence that is in the code, and it works in a copy", () => {
  const folder = cloneWith({
    ...DONE,
    ...agentSaying([
      said(1, 'partial', 'src/cart.ts', 'return items.length;'),
      said(2, 'verified', 'docs/stories/1-1-part.md', 'It rounds.'),
    ]),
  });
  const { stories, findings } = JSON.parse(run(folder, ['dist/cli.js', 'drift', '--json']).stdout);
  expect(stories[0].criteria).toMatchObject([
    { result: 'partial', evidence: [{ path: 'src/cart.ts', line: 2 }] },
    { result: 'unchecked', evidence: [] },
  ]);
  expect(findings.map(({ code }) => code)).toEqual(['criterion-partial', 'status-unsupported']);
  expect(existsSync(join(folder, 'scribble'))).toBe(false);
  expect(run(folder, ['dist/cli.js', 'drift', '--no-agent'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('0 errors, 0 warnings'),
  });
});

test('a failing agent hides none of the findings', () => {
  const folder = cloneWith({
    ...storyFile(1, 'done', ['[x] Create `a.ts`']),
    [CONFIG]: 'agent: { command: ["false"] }',
  });
  expect(run(folder, ['dist/cli.js', 'drift'])).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(
      /^error docs\/stories\/1-1-part.md:12: .*a.ts does not exist[^]*1 of 1 finished stories were not re-verified/,
    ),
  });
});

test("the action annotates drift, and asks the default branch's agent", () => {
  const folder = cloneWith({ ...DONE, ...agentSaying([said(2, 'missing')]) });
  git(folder, 'update-ref', 'refs/remotes/origin/main', 'HEAD');
  git(folder, 'rm', '--quiet', 'src/cart.ts');
  writeFileSync(join(folder, 'agent.sh'), agentSaying([])['agent.sh']);
  commit(folder, 'Change');
  writeFileSync(
    join(folder, 'docs/stories/1-2-part.md'),
    Object.values(storyFile(2, 'in-progress', ['[x] Create `b.ts`']))[0],
  );
  const runner = folderWith({
    summary: '\n',
    output: '\n',
    event: '{"repository": {"default_branch": "main"}}',
  });
  const env = {
    GITHUB_STEP_SUMMARY: join(runner, 'summary'),
    GITHUB_OUTPUT: join(runner, 'output'),
    GITHUB_EVENT_PATH: join(runner, 'event'),
    RUNNER_TEMP: runner,
  };
  const action = ['actions/validate-initiative/index.js'];
  expect(run(folder, action, env).status).toBe(0);
  expect(run(folder, action, { ...env, INPUT_DRIFT: 'true' })).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('::error file=docs/stories/1-2-part.md,line=12::'),
  });
  expect(readFileSync(env.GITHUB_STEP_SUMMARY, 'utf8')).toMatch(
    /Claims against the code: 1 error[^]*criterion-missing/,
  );
  const [file] = readFileSync(env.GITHUB_OUTPUT, 'utf8')
    .match(/^.*\.json$/gm)
    .slice(-1);
  expect(JSON.parse(readFileSync(file, 'utf8')).drift.summary.errors).toBe(1);
});

test('a quote that starts with a real line and goes on with an invented one is no evidence', () => {
  const answer = JSON.stringify({
    criteria: [said(1, 'verified', 'src/cart.ts', 'return items.length;\nround(total);')],
  });
  const folder = cloneWith({
    ...DONE,
    ...agentSaying([]),
    'agent.sh': `cat > /dev/null; printf %s '${answer}'`,
  });
  const { stories } = JSON.parse(run(folder, ['dist/cli.js', 'drift', '--json']).stdout);
  expect(stories[0].criteria[0]).toMatchObject({
    result: 'unchecked',
    reason: expect.stringContaining('not in the code'),
  });
});
