// From what the layers say to what is posted, on one commit.
import { join } from 'node:path';
import { claim, lines, openPullRequest as openAnyPullRequest, says } from './pull-request.js';

const openPullRequest = (options) =>
  openAnyPullRequest({ config: { review: { depth: 'full' } }, ...options });

const places = ({ findings }) => findings.map(({ file_line }) => file_line);

test('findings are checked, merged and sorted, and only those in the diff get a comment', async () => {
  const old = lines(30);
  const world = await openPullRequest({
    base: { 'a.js': old, 'other.js': 'legacy();\ncaller();\n' },
    change: { 'a.js': old.replace('line2();', '  risky(input);\nchoose();') },
  });
  const cause = { path: 'a.js', line: 2, quote: 'risky(input)' };
  world.script(
    says(
      'blind-reviewer',
      claim('b/a.js', '+  risky(', { line: 20, severity: 'CRITICAL', summary: 'Unchecked' }),
    ),
    says(
      'reviewer',
      claim('a.js', 'risky(input);', { trigger: 'No input', replacement: '  risky(input ?? "");' }),
      claim('a.js', 'choose()', { severity: 'LOW', needs_decision: true }),
      claim('a.js', 'line29()', { severity: 'MEDIUM' }),
      claim('other.js', 'legacy()'),
      claim('other.js', 'caller()', { caused_by: cause }),
      claim('a.js', 'invented()'),
      claim('nowhere.js', 'risky(input)'),
      claim('../../etc/passwd', 'root'),
    ),
  );
  const { data } = await world.review();

  expect(data).toMatchObject({ verdict: 'fail', dropped: 3 });
  expect(data.findings.map(({ file_line, severity, triage }) => [file_line, severity, triage])).toEqual([
    ['a.js:2', 'CRITICAL', 'patch'],
    ['other.js:2', 'HIGH', 'patch'],
    ['a.js:3', 'LOW', 'decision-needed'],
    ['other.js:1', 'HIGH', 'defer'],
    ['a.js:30', 'MEDIUM', 'patch'],
  ]);
  expect(data.blocking).toEqual(data.findings.slice(0, 3));
  expect(data.findings[0]).toMatchObject({
    reviewer: 'blind-reviewer, reviewer',
    detail: 'Trigger: No input\nAlso: Unchecked',
  });
  expect(world.issue.pull.reviews).toHaveLength(1);
  expect(world.threads()).toMatchObject([
    { line: 2, side: 'RIGHT', body: expect.stringContaining('```suggestion\n  risky(input ?? "");\n```') },
    { line: 3, body: expect.not.stringContaining('suggestion') },
  ]);
  expect(world.summary()).toMatch(/`a.js:30` \| Trouble with line29\(\) \*\*Fix:\*\* Guard it/);
  expect(world.summary()).toContain('A model wrote this review');
  expect(world.summary()).toMatch(/Check by hand.*HIGH in `a.js`: Trouble with invented/);
  expect(world.comments(world.titled('Deferred review findings').number)).toEqual([
    expect.stringContaining('`other.js:1`'),
  ]);
  expect(world.status()).toBe('failure');
});

test('the blind reviewer has an empty folder and no intent, and prompt files get their own reviewer', async () => {
  const world = await openPullRequest({
    change: { 'prompts/greet.md': 'Greet {{name}}\n' },
    body: 'The hidden purpose',
  });
  world.script(
    { role: 'blind-reviewer', when: ['The hidden purpose'], answer: 'It was told' },
    { ...says('blind-reviewer'), run: 'test -z "$(ls -A)"' },
    { ...says('reviewer'), run: 'test -f prompts/greet.md' },
    says('prompt-reviewer', claim('prompts/greet.md', '{{name}}', { severity: 'LOW' })),
  );
  const { data, halt } = await world.review();
  expect(halt).toBeUndefined();
  expect(world.asked()).toEqual(['blind-reviewer', 'prompt-reviewer', 'reviewer', 'walkthrough']);
  expect(data).toMatchObject({ verdict: 'pass', findings: [{ reviewer: 'prompt-reviewer' }] });
});

test('a finding may stand on a deleted line, or name a renamed file by its old name', async () => {
  const old = lines(20);
  const world = await openPullRequest({
    base: { 'old.js': old, 'gone.js': 'authorise();\n', 'moved.js': lines(20, 'same') },
    change: {
      ...{ 'old.js': null, 'gone.js': null, 'moved.js': null, 'kept.js': lines(20, 'same') },
      'new.js': old.replace('line5();\n', '').replace('line9();', 'fresh();'),
    },
  });
  world.script(
    says(
      'reviewer',
      claim('gone.js', 'authorise()', { replacement: 'x' }),
      claim('old.js', 'line5();', { line: 5 }),
      claim('old.js', 'fresh()'),
      claim('kept.js', 'same3()'),
    ),
  );
  const { data } = await world.review();
  expect(world.threads().map(({ path, line, side }) => [path, line, side])).toEqual([
    ['gone.js', 1, 'LEFT'],
    ['new.js', 5, 'LEFT'],
    ['new.js', 8, 'RIGHT'],
  ]);
  expect(data.findings.at(-1)).toMatchObject({ file_line: 'kept.js:3', triage: 'defer' });
});

test('a refutation dismisses a blocking finding only if it quotes real code', async () => {
  const world = await openPullRequest({ change: { 'a.js': 'guard();\nfirst();\nsecond();\n' } });
  const found = says('reviewer', claim('a.js', 'first()'), claim('a.js', 'second()'));
  world.script(found);
  const ids = (
    await world.review({
      phase: { name: 'all' },
      as: world.signIn(world.bot.caller.user, { contents: 'read', 'pull-requests': 'read' }),
    })
  ).data.findings.map(({ id }) => id);
  const refuted = ['guard()', 'imagined()'].map((quote, index) => ({
    id: ids[index],
    reason: 'Guarded',
    evidence: { path: 'a.js', line: 1, quote },
  }));
  world.script(found, { role: 'refuter', when: ids, answer: { refuted } });
  const { data } = await world.review();
  expect([places(data), data.refuted]).toEqual([['a.js:3'], 1]);
  expect(world.summary()).toMatch(
    /<details>[^]*Trouble with first\(\)[^]*refuted by `a.js:1`: Guarded[^]*<\/details>/,
  );
});

test.each([
  ['crashes', { run: 'exit 3' }, 'agent-failed'],
  ['answers in prose', { answer: 'Looks good to me!' }, 'bad-answer'],
  ['answers against its schema', { answer: { summary: '', findings: [{ severity: 'BAD' }] } }, 'bad-answer'],
])(
  'a layer that %s leaves the review incomplete, and the next run asks again',
  async (_name, turn, reason_code) => {
    const world = await openPullRequest({ change: { 'a.js': 'minor();\n' } });
    const minor = says('reviewer', claim('a.js', 'minor()', { severity: 'LOW' }));
    world.script({ role: 'blind-reviewer', ...turn }, minor);
    expect(await world.review()).toMatchObject({ halt: { reason_code }, data: { verdict: 'fail' } });
    expect(world.status()).toBe('error');
    expect(world.summary()).toMatch(
      /Review ⚠️ incomplete[^]*`blind-reviewer` failed[^]*Not reviewed.*`a.js`/,
    );

    world.script(minor);
    expect((await world.review()).data.verdict).toBe('pass');
    expect([world.status(), world.threads().length]).toEqual(['success', 1]);
  },
);

test('an anchor that GitHub refuses after all moves to the summary, and a review that cannot be posted keeps its findings', async () => {
  const world = await openPullRequest({ change: { 'a.js': 'risky();\n' } });
  world.script(says('reviewer', claim('a.js', 'risky()')));
  const work = { name: 'work', folder: join(world.newFolder(), 'hand-off') };
  const { handOff } = await world.review({ phase: work });
  const phase = { name: 'publish', ...handOff };

  const reader = world.signIn(world.bot.caller.user, {
    contents: 'read',
    'pull-requests': 'read',
    statuses: 'write',
  });
  const refused = await world.review({ phase, as: reader });
  expect(refused).toMatchObject({
    halt: { reason_code: 'missing-permission' },
    data: { findings: [{ file_line: 'a.js:1' }] },
  });
  expect(refused.summary).toMatch(/could not be posted.*a model wrote[^]*Trouble with risky/);

  // GitHub's own diff is the one that counts, and here it stops showing the line once the pull request is read.
  const { pull } = world.issue;
  const { base, reviews } = pull;
  let wasRead = false;
  Object.defineProperty(pull, 'base', { get: () => (wasRead ? pull.head : base) });
  Object.defineProperty(pull, 'reviews', { get: () => ((wasRead = true), reviews) });
  await world.review({ phase });
  expect(world.threads()).toEqual([]);
  expect(world.summary()).toContain('Trouble with risky() **Fix:** Guard it');
});

test('the walkthrough keeps only real stops, and its failure fails nothing', async () => {
  const world = await openPullRequest({
    base: { 'src/store/db.js': 'export function save() {}\n' },
    change: {
      'src/api/a b.js':
        "import { save } from '../store/db.js';\n// Why\n\nexport function put() {\n  save();\n}\n",
      'test/put.test.js': 'put();\n',
    },
  });
  const stop = (quote, more) => ({
    path: 'src/api/a b.js',
    line: 1,
    quote,
    note: 'See @maintainer',
    ...more,
  });
  const answer = {
    intent: 'Saves things',
    concerns: [
      { title: 'Imagined', why: 'No', stops: [stop('nothing()')] },
      { title: 'Saving', why: 'The core', stops: [stop('function put'), stop('nothing()')] },
    ],
    risks: [
      stop('save();', { tag: 'config', reach: 'local' }),
      stop('import', { tag: 'data', reach: 'everyone' }),
    ],
  };
  world.script({ role: 'walkthrough', answer });
  await world.review();
  const link = (line) =>
    `[\`src/api/a b.js:${line}\`](${world.hub.url}/example/sample/blob/${world.issue.pull.head}/src/api/a%20b.js#L${line}) See @\u2060maintainer`;
  const figures = '2 files · 2 modules · 3 lines of logic · 1 boundary crossing · 1 new public interface';
  expect(world.summary().split('<!-- epicline:part -->')[0].split('\n').slice(1).filter(Boolean)).toEqual([
    '### Walkthrough',
    'Saves things',
    figures,
    '### Read in this order',
    '1. **Saving** The core',
    `   - ${link(4)}`,
    '### Risk spots',
    `- \`data\` ${link(1)}`,
    `- \`config\` ${link(5)}`,
  ]);

  world.script({ role: 'walkthrough', run: 'exit 1' });
  expect((await world.review({ full: true })).data.verdict).toBe('pass');
  expect(world.summary()).toContain(`A change\n\n${figures}`);
});

test('what a library offers, what is there already and what the criterion names need no caller', async () => {
  const go = (packageName, name) => `package ${packageName}\n\nfunc ${name}() int {\n\treturn 7\n}\n`;
  const cases = [
    ['Public', 'days.go', go('lib', 'Days'), 'IMPLEMENTED'],
    ['Private', 'weeks.go', go('lib', 'weeks'), 'MISSING'],
    ['Internal', 'internal/years.go', go('years', 'Years'), 'MISSING'],
    ['Of a program', 'cmd/hours.go', go('main', 'Hours'), 'MISSING'],
    ['Of a crate', 'src/span.rs', 'pub fn span() -> u8 {\n    return 7\n}\n', 'IMPLEMENTED'],
    ['Changed', 'old.py', 'def old():\n    return 7\n', 'IMPLEMENTED'],
    ['`count()` gives 7', 'count.py', 'def count():\n    return 7\n', 'IMPLEMENTED'],
    ['limits.toml has the limit', 'limits.toml', '[limits]\nhow = "return 7"\n', 'IMPLEMENTED'],
    ['The total is shown', 'total.py', 'def total():\n    return 7\n', 'MISSING'],
  ];
  const world = await openPullRequest({
    body: `## Acceptance criteria\n\n${cases.map(([text]) => `- ${text}`).join('\n')}`,
    base: { 'old.py': 'def old():\n    return 6\n', 'src/lib.rs': 'pub mod other;\n' },
    change: {
      ...Object.fromEntries(cases.map(([, path, content]) => [path, content])),
      'test/a.test.js': 'assert(7);\n',
    },
  });
  const criteria = cases.map(([, path], index) => ({
    number: index + 1,
    concerns: 'other',
    clauses: [{ clause: 'It gives 7', code: [{ path, line: 2, quote: 'return 7' }] }],
    tests: [{ path: 'test/a.test.js', line: 1, quote: 'assert(7)' }],
  }));
  world.script({ role: 'acceptance-auditor', answer: { criteria } });
  const { data } = await world.review();
  expect(data.criteria.map(({ text, status }) => [text, status])).toEqual(
    cases.map(([text, , , status]) => [text, status]),
  );
  expect(data.criteria.at(-2).basis).toBe('document');
});

test('code derives the status of each criterion from the evidence that holds', async () => {
  const criteria = ['Whole', 'Untested', 'Unused', 'Only words', 'Half', 'Ignored'];
  const world = await openPullRequest({
    body: `## Acceptance criteria\n\n${criteria.map((text) => `- ${text}`).join('\n')}`,
    change: {
      'src/a.js':
        'export function used() {\n  // checks access\n  return 1;\n}\nexport function idle() {\n  return 2;\n}\n',
      'src/app.js': "import { used } from './a.js';\n// idle comes later\nused();\n",
      'test/a.test.js': 'assert(used() + idle());\n',
      'NOTES.md': 'It checks access, with idle.\n',
    },
  });
  const at = (path, quote) => ({ path, line: 1, quote });
  const tests = [at('test/a.test.js', 'assert(used() + idle())')];
  const audit = (number, concerns, cited, more) => ({
    number,
    concerns,
    clauses: cited.map((code, index) => ({ clause: `clause ${index + 1}`, code })),
    tests,
    ...more,
  });
  const real = at('src/a.js', 'return 1');
  const audits = [
    audit(1, 'security', [[real]]),
    audit(2, 'other', [[real]], { tests: [real] }),
    audit(3, 'other', [[at('src/a.js', 'return 2')]]),
    audit(4, 'security', [[at('NOTES.md', 'checks access'), at('src/a.js', 'checks access'), ...tests]]),
    audit(5, 'core-flow', [[real], [at('src/a.js', 'invented')]]),
  ];
  world.script({ role: 'acceptance-auditor', when: ['6. Ignored'], answer: { criteria: audits } });
  const { data } = await world.review();
  expect(data.criteria.map(({ status }) => status)).toEqual([
    'IMPLEMENTED',
    'PARTIAL',
    'MISSING',
    'MISSING',
    'PARTIAL',
    'MISSING',
  ]);
  expect(Object.fromEntries(data.findings.map(({ proof, severity }) => [proof, severity]))).toEqual({
    Untested: 'LOW',
    Unused: 'MEDIUM',
    'Only words': 'HIGH',
    Half: 'HIGH',
    Ignored: 'LOW',
  });
  expect(world.summary()).toContain(
    '| Whole | IMPLEMENTED | judged by a model only: `src/a.js:3`, `test/a.test.js:1` |',
  );
});

test('a secret that a reviewer quotes is shown nowhere', async () => {
  const secret = ['ghp', 'wWPw5k4aXcaT4fNP0UcnZwJUVFk6LO0pINUx'].join('_');
  const line = `const key = '${secret}';`;
  const world = await openPullRequest({ change: { 'a.js': `${line}\n` } });
  const findings = [claim('a.js', line, { replacement: `${line} // moved` })];
  world.script(
    { role: 'reviewer', answer: { summary: secret, findings } },
    { role: 'walkthrough', answer: { intent: secret } },
  );
  const outcome = await world.review();
  expect(outcome.data.blocking).toHaveLength(1);
  expect(JSON.stringify([outcome, world.issue.pull.reviews])).not.toContain(secret.slice(4));
});

test('a risky change gets specialists, but none whose question a gate has just asked', async () => {
  const world = await openPullRequest({ change: { 'auth.js': 'login();\n' } });
  await world.review({ audited: ['clean-code', 'security'] });
  expect(world.asked()).toEqual(['blind-reviewer', 'domain-reviewer', 'reviewer', 'walkthrough']);
  expect(world.summary()).toContain('has audited this commit: security-reviewer');
});
