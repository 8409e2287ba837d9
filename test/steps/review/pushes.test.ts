// One pull request over time: re-runs, pushes and size.
import { join } from 'node:path';
import { FAULTS } from '../../../sandbox/github/faults.js';
import { claim, lines, openPullRequest, says } from './pull-request.js';

const RISKY = claim('a.js', 'risky()');

test('a re-run asks no model and writes nothing, and a push has only what is new read', async () => {
  const world = await openPullRequest({ change: { 'a.js': 'risky();\n', 'b.js': 'shaky();\n' } });
  world.script(says('reviewer', RISKY, claim('b.js', 'shaky()')));
  const fault = world.server.inject(
    ({ name }) => name === 'POST /pulls/{pull_number}/reviews',
    FAULTS.lostAnswer,
  );
  await world.review();
  expect([fault.struck, world.issue.pull.reviews.length]).toEqual([1, 1]);
  world.asked();

  const writes = world.writes().length;
  expect((await world.review()).data.blocking).toHaveLength(2);
  expect([world.asked(), world.writes().length]).toEqual([[], writes]);

  const head = world.push({ 'b.js': 'steady();\n', 'c.js': 'fresh();\n' });
  world.script(
    { role: 'reviewer', when: ['risky()'], answer: 'It was read again' },
    says('reviewer', claim('c.js', 'fresh()')),
  );
  const { data } = await world.review();
  expect(data.blocking.map(({ file_line }) => file_line).sort()).toEqual(['a.js:1', 'c.js:1']);
  expect(world.threads().map(({ path, resolved }) => [path, resolved])).toEqual([
    ['a.js', undefined],
    ['b.js', true],
    ['c.js', undefined],
  ]);
  expect(world.issue.pull.reviews.map(({ comments }) => comments.length)).toEqual([2, 1]);
  expect(world.summary()).toContain(`fixed in ${head.slice(0, 7)}`);
});

test('a finding follows its line through edits and a rename, until the refuter shows that it is mended', async () => {
  const world = await openPullRequest({ change: { 'a.js': 'risky();\n' } });
  world.script(says('reviewer', RISKY));
  const [{ id }] = (await world.review()).data.findings;

  world.push({ 'a.js': null, 'b.js': 'first();\nrisky();\n' });
  world.script(says('reviewer', claim('b.js', 'risky', { severity: 'LOW', summary: 'A nit' })));
  expect((await world.review()).data.blocking).toMatchObject([{ id, severity: 'HIGH', file_line: 'b.js:2' }]);
  expect(world.threads()).toHaveLength(1);

  world.push({ 'b.js': 'guard();\nrisky();\n' });
  const evidence = { path: 'b.js', line: 1, quote: 'guard()' };
  world.script({ role: 'refuter', when: [id], answer: { refuted: [{ id, reason: 'Guarded', evidence }] } });
  // With the permissions of `review.yml`, GitHub refuses to resolve a thread.
  const as = world.signIn(world.bot.caller.user, {
    contents: 'read',
    'pull-requests': 'write',
    statuses: 'write',
  });
  expect((await world.review({ as })).data).toMatchObject({ verdict: 'pass', findings: [] });
  expect(world.threads()).toMatchObject([{ body: expect.stringMatching(/\*\*Closed:\*\* fixed in \w{7}/) }]);
});

test('a small push to a change that the layers have read gets one call, and a change that outgrows its one reviewer gets them all', async () => {
  const world = await openPullRequest({ change: { 'a.js': lines(150) } });
  const askedAfter = async (files) => {
    world.push(files);
    const { data } = await world.review();
    return [world.asked(), data.coverage.read];
  };
  await world.review();
  expect(world.asked()).toEqual(['reviewer']);
  expect(await askedAfter({ 'b.js': lines(150, 'more') })).toEqual([
    expect.arrayContaining(['blind-reviewer', 'reviewer', 'walkthrough']),
    ['a.js', 'b.js'],
  ]);
  world.script({
    role: 'reviewer',
    when: ['new since the last review', '-more7();'],
    answer: { summary: 'Seen', findings: [] },
  });
  expect(await askedAfter({ 'b.js': lines(150, 'more').replace('more7', 'less') })).toEqual([
    ['reviewer'],
    ['b.js'],
  ]);
  expect(world.summary()).toContain('Seen');
});

test('a push during the review gets no verdict from it, and a late publisher does not undo a newer summary', async () => {
  const world = await openPullRequest({ change: { 'a.js': 'risky();\n' } });
  const first = world.issue.pull.head;
  world.script({ ...says('reviewer', RISKY), when: ['+risky()'] });
  const { handOff } = await world.review({
    phase: { name: 'work', folder: join(world.newFolder(), 'hand-off') },
  });
  const second = world.push({ 'a.js': 'safe();\n' });

  const phase = { name: 'publish', ...handOff };
  await world.review({ phase });
  expect([world.status(first), world.status(second)]).toEqual(['failure', undefined]);
  expect(world.issue.pull.reviews).toMatchObject([{ commit: first, comments: [{ line: 1 }] }]);

  await world.review();
  const summary = world.summary();
  await world.review({ phase, head: first });
  expect([world.status(second), world.summary()]).toEqual(['success', summary]);
});

test('a change of 400 files is split, says what the cap left out, and is finished by the next run', async () => {
  const change = Object.fromEntries(
    Array.from({ length: 400 }, (_, index) => [
      `m${Math.floor(index / 100)}/f${index}.js`,
      lines(15, `f${index}_`),
    ]),
  );
  const world = await openPullRequest({ change, config: { review: { 'max-calls': 6 } } });
  world.push({ 'm4/late.js': lines(1600) });
  const { data, halt, summary } = await world.review();
  expect(world.asked()).toEqual(['blind-reviewer', 'blind-reviewer', 'reviewer', 'reviewer', 'walkthrough']);
  expect([halt.reason_code, world.status()]).toEqual(['review-incomplete', 'error']);
  expect(data.coverage.unreviewed).toEqual([{ path: 'm4/late.js', why: 'beyond the cap on model calls' }]);
  for (const text of [summary, world.summary()])
    expect(text).toMatch(
      /Not reviewed\*\* \(beyond the cap on model calls\): `m4\/late.js`\n- This change is large: 401 files/,
    );

  expect((await world.review()).data).toMatchObject({ verdict: 'pass', coverage: { read: ['m4/late.js'] } });
});

test('binaries, lockfiles and generated files are listed and not read, but a change cannot call itself generated', async () => {
  const header = '// Code generated by a tool. DO NOT EDIT.\n';
  const world = await openPullRequest({
    base: { '.gitattributes': '*.gql.ts linguist-generated\n', 'api.go': header },
    change: {
      'logo.png': Buffer.from([0x89, 0x50, 0, 0, 0, 0, 1, 2]),
      ...{ 'yarn.lock': 'a\n', 'src/a.gql.ts': 'a\n', 'api.go': `${header}a\n`, 'notes/a.csv': 'a\n' },
    },
    config: { review: { skip: ['notes/**'] } },
  });
  const { data } = await world.review();
  expect(data).toMatchObject({ verdict: 'pass', summary: 'The change has nothing to review.' });
  expect([data.skipped.length, world.asked()]).toEqual([5, []]);
  expect(world.summary()).toContain('Skipped (generated or vendored): `api.go`, `src/a.gql.ts`');

  world.push({ '.gitattributes': '* linguist-generated\n', 'sly.js': `${header}sly();\n` });
  expect((await world.review()).data.coverage.read).toEqual(['.gitattributes', 'sly.js']);
});

test('an empty change is a no-op that says so', async () => {
  const world = await openPullRequest({ change: { 'a.js': 'a\n' } });
  world.push({ 'a.js': null });
  expect((await world.review()).summary).toContain('The change has nothing to review.');
  expect([world.asked(), world.issue.pull.reviews, world.status()]).toEqual([[], [], 'success']);
});

test('more findings than a summary holds still block, and are not posted twice', async () => {
  const world = await openPullRequest({ change: { 'a.js': lines(150) } });
  const long = (index) => ({ summary: `${index} ${'<wordy> '.repeat(30)}`, suggested_fix: 'x'.repeat(900) });
  world.script(
    says(
      'reviewer',
      ...Array.from({ length: 150 }, (_, index) => claim('a.js', `line${index + 1}(`, long(index))),
    ),
  );
  expect((await world.review()).data.blocking).toHaveLength(150);
  expect(world.summary()).toMatch(/Review ❌ failed[^]*\| 0 \| 150 \|[^]*more findings[^]*### Coverage/);
  expect((await world.review()).data.blocking).toHaveLength(150);
  const commented = world.threads().map(({ line }) => line);
  expect(commented).toEqual([...new Set(commented)]);
});
