// The commands that work in a clone, with no GitHub.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { createPull } from '../../sandbox/github/pulls.js';
import { parseConfig } from '../../src/domain/config/config.js';
import { repositoryUrl } from '../../src/systems/github/client/connection.js';
import { startWorld } from '../e2e/world.js';
import { claim, says } from '../steps/review/pull-request.js';

async function inClone(options, branches = {}) {
  const world = await startWorld({ workflows: false, ...options });
  for (const [name, files] of Object.entries(branches)) world.maintainer.push(name, files);
  const cwd = await world.clone();
  return { cwd, run: (line) => world.cli(line.split(' '), { cwd, env: { GITHUB_TOKEN: '' } }) };
}

test('init writes a caller, a valid config and the Epic form, and overwrites nothing', async () => {
  const world = await startWorld({ workflows: false });
  const cwd = world.newFolder();
  const read = (path) => readFileSync(join(cwd, '.github', path), 'utf8');
  mkdirSync(join(cwd, '.github/workflows'), { recursive: true });
  writeFileSync(join(cwd, '.github/workflows/epicline-forks.yml'), 'mine');

  const { json } = await world.cli(['init', '--from', 'REF/tools@release/1', '--json'], { cwd });
  expect(json.kept).toEqual(['.github/workflows/epicline-forks.yml']);
  expect(read('workflows/epicline-forks.yml')).toBe('mine');
  expect(parse(read('workflows/epicline.yml')).jobs.epicline.uses).toBe(
    'REF/tools/.github/workflows/sdlc.yml@release/1',
  );
  expect(parseConfig(Buffer.from(read('epicline.yml')))).toEqual({
    ...parseConfig(undefined),
    isolation: 'on',
  });
  const form = parse(read('ISSUE_TEMPLATE/epic.yml'));
  expect([form.labels, form.body.flatMap(({ attributes }) => attributes.label ?? [])]).toEqual([
    ['type::epic'],
    ['Why', 'Out of scope', 'Success criteria'],
  ]);
  expect(await world.cli(['init', '--from', 'no-ref/here'], { cwd })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('OWNER/REPO@REF'),
  });
});

test('audit runs the checks of the base on the head, unless only the rules are asked for', async () => {
  const { run } = await inClone(
    {},
    { change: { broken: '', '.github/epicline.yml': 'checks: { test: "true" }' } },
  );
  expect(await run('audit --gate 1 --base main --head origin/change --json')).toMatchObject({
    code: 1,
    json: { verdict: 'fail', findings: [{ rule: 'checks' }, { rule: 'check-weakened' }] },
  });
  const { code, json } = await run('audit --gate 1 --base main --head origin/change --rules-only --json');
  expect([code, json.findings.map(({ rule }) => rule), json.audits[0]]).toEqual([
    1,
    ['check-weakened'],
    expect.objectContaining({ name: 'checks', status: 'not-run' }),
  ]);
  expect(await run('audit --gate 1 --base=--output=x --json')).toMatchObject({
    code: 1,
    json: { verdict: 'fail', halt: { reason_code: 'bad-input' } },
  });
});

test('JSON output gives the runner no order, and reads back as it was', async () => {
  const { run } = await inClone({});
  const { stdout, json } = await run('audit --gate 1 --base ###[error]x --json');
  expect(stdout).not.toContain('##[');
  expect(json.halt.message).toContain('###[error]x');
});

test('review reads a branch, a range, a diff file or the staged changes, and says so when there are none', async () => {
  const finding = {
    severity: 'HIGH',
    path: 'a.js',
    line: 1,
    quote: 'risky()',
    summary: 'Risky',
    suggested_fix: 'Guard it',
  };
  const { cwd, run } = await inClone(
    { turns: [{ role: 'reviewer', answer: { summary: '', findings: [finding] } }] },
    { change: { 'a.js': 'risky()' } },
  );
  const failed = { code: 1, json: { findings: [{ file_line: 'a.js:1' }] } };
  expect(await run('review --base main --head origin/change --json')).toMatchObject(failed);
  expect(await run('review --staged')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('nothing to review'),
  });
  expect(await run('review --branch change --json')).toMatchObject(failed);
  expect(await run('review --range main...origin/change --findings-file out.json')).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('HIGH a.js:1 Risky'),
  });
  expect(JSON.parse(readFileSync(join(cwd, 'out.json'), 'utf8'))).toMatchObject(failed.json.findings);

  const git = (...args) => execFileSync('git', args, { cwd, encoding: 'utf8' });
  const patch = git('diff', 'main', 'origin/change');
  writeFileSync(join(cwd, 'plain.diff'), patch);
  writeFileSync(join(cwd, 'saved.diff'), `\ufeff${patch.replaceAll('\n', '\r\n')}`, 'utf16le');
  writeFileSync(join(cwd, 'prose.diff'), 'Hello');
  expect(await run('review --diff saved.diff --json')).toMatchObject(failed);
  expect(await run('review --diff plain.diff --base origin/change --json')).toMatchObject(failed);
  expect((await run('review --diff prose.diff')).stderr).toMatch(/`prose.diff` does not apply[^]*--base/);
  expect(git('status', '--porcelain', '--untracked-files=no')).toBe('');

  git('checkout', 'origin/change', '--', 'a.js');
  expect(await run('review --staged --json')).toMatchObject(failed);
});

test("review reads uncommitted work or chosen paths, and leaves the person's index and files alone", async () => {
  const findings = ['new.js', 'lib/old.js'].map((path) => claim(path, 'risky()'));
  const { cwd, run } = await inClone({
    files: { 'lib/old.js': 'risky()', '.gitignore': '*.log' },
    turns: [{ role: 'reviewer', answer: { summary: '', findings } }],
  });
  for (const name of ['new.js', 'other.js', 'debug.log']) writeFileSync(join(cwd, name), 'risky()');
  utimesSync(join(cwd, 'lib/old.js'), 1, 1);
  const index = readFileSync(join(cwd, '.git/index'));
  const blocking = async (line) =>
    (await run(`${line} --json`)).json.findings.flatMap(({ triage, file_line }) =>
      triage === 'patch' ? file_line : [],
    );

  expect(await blocking('review --uncommitted')).toEqual(['new.js:1']);
  expect(await blocking('review --uncommitted other.js')).toEqual([]);
  expect(await blocking('review lib/')).toEqual(['lib/old.js:1']);
  expect((await run('review debug.log')).stderr).toContain('no file at `debug.log`, or git ignores it');
  expect(readFileSync(join(cwd, '.git/index'))).toEqual(index);
  expect(readFileSync(join(cwd, 'new.js'), 'utf8')).toBe('risky()');
});

test("review takes a pull request's address, but not that of another repository", async () => {
  const world = await startWorld({ workflows: false, turns: [says('reviewer', claim('a.js', 'risky()'))] });
  world.maintainer.push('change', { 'a.js': 'risky()' });
  const pull = createPull(world.hub, world.maintainer.caller, {
    title: 'A change',
    base: 'main',
    head: 'change',
  });
  const cwd = await world.clone();
  const { connection } = (await world.context()).github;
  const url = `${repositoryUrl(connection)}/pull/${pull.number}/files#top`;
  expect((await world.cli(['review', url, '--json'], { cwd })).json.findings).toMatchObject([
    { file_line: 'a.js:1' },
  ]);
  expect(
    await world.cli(['review', '--pull-request', url.replace('/pull', '-fork/pull')], { cwd }),
  ).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(`is no pull request of ${connection.repository}`),
  });
});

test('review writes its findings into a story file once, and the deferred ones beside it', async () => {
  const finding = (path, quote) => ({
    severity: 'HIGH',
    path,
    line: 1,
    quote,
    summary: `About ${quote}`,
    suggested_fix: '',
  });
  const findings = [finding('a.js', 'risky'), finding('old.js', 'legacy')];
  const story =
    '# Story 1.1: Add\n\n## Acceptance Criteria\n\n1. It adds\n\n## Tasks / Subtasks\n\n- [x] Add\n';
  const { cwd, run } = await inClone(
    {
      files: { 'old.js': 'legacy()', 'stories/1-1-add.md': story },
      turns: [{ role: 'reviewer', answer: { summary: '', findings } }],
    },
    { change: { 'a.js': 'risky()' } },
  );
  const read = (name) => readFileSync(join(cwd, 'stories', name), 'utf8');
  const review = () => run('review --branch change --spec stories/1-1-add.md --write-spec --json');
  expect((await review()).json.criteria).toMatchObject([{ text: 'It adds', status: 'UNPROVEN' }]);
  const written = read('1-1-add.md');
  expect(written).toMatch(/\[ \] \[Review\]\[Patch\] About risky[^]*\[x\] \[Review\]\[Defer\] About legacy/);
  expect(read('deferred-work.md')).toMatch(/^- About legacy \[old.js:1\]$/m);
  await review();
  expect(read('1-1-add.md')).toBe(written);
  expect(written).toContain('Status: in-progress');
  expect(await run('status stories')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("Next: Mend the review's findings in story 1.1"),
  });
});

test('wrong usage exits with 2, and a missing token with 1', async () => {
  const { run } = await inClone();
  for (const line of [
    'nonsense',
    'plan',
    'plan --epic x',
    'audit --gate 9 --base main',
    'status --unknown',
    'review --staged --base main',
  ]) {
    expect(await run(`${line} --json`)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('Usage:'),
      json: { error: expect.any(String) },
    });
  }
  expect(await run('status')).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringMatching(/^HALT\[missing-token\].*\nSet GITHUB_TOKEN/),
  });
  expect(await run('--help')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('epicline run (--epic N | --issue N'),
  });
});

test('--version prints the version of the package', () => {
  const printed = execFileSync(process.execPath, ['dist/cli.js', '--version'], { encoding: 'utf8' });
  expect(printed).toBe(`${JSON.parse(readFileSync('package.json', 'utf8')).version}\n`);
});
