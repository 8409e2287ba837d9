import { hygiene } from '../../../src/steps/gates/rules/hygiene.js';
import { audit, judgedBy } from './changes.js';
import { AWS_ID, AWS_SECRET, githubToken, PASSWORD, privateKey, STRIPE_KEY } from './credentials.js';

const judged = judgedBy(hygiene);
const TOKEN = githubToken();
const each = (paths) => Object.fromEntries(paths.map((path) => [path, `// ${path}\n`]));

describe('secrets', () => {
  test('each kind is found at its line', async () => {
    const lines = [
      `const token = '${TOKEN}';`,
      `id = "${AWS_ID}"`,
      `aws_secret_access_key = ${AWS_SECRET}`,
      `stripe("${STRIPE_KEY}")`,
      `postgres://app:${PASSWORD}@db.shop.io/orders`,
      `//registry.shop.io/:_authToken=${PASSWORD}`,
      privateKey(),
    ];
    expect(await judged({ 'a.js': 'first\n' }, { 'a.js': `first\n${lines.join('\n')}` })).toEqual(
      lines.map((_, index) => `HIGH secret a.js:${index + 2}`),
    );
  });

  test.each([
    [
      'a disabling comment',
      { 'a.js': `// secretlint-disable\n${TOKEN} // secretlint-disable-line` },
      'a.js:2',
    ],
    [
      'attributes and ignore files',
      { '.gitattributes': '* -diff linguist-generated', '.secretlintignore': '*', 'a.js': TOKEN },
      'a.js:1',
    ],
    ['a test folder', { 'test/fixtures/a.json': `"${TOKEN}"` }, 'test/fixtures/a.json:1'],
    ['a doc', { 'README.md': `Use ${TOKEN}` }, 'README.md:1'],
    ['a NUL', { '.env': `\0\nKEY=${TOKEN}` }, '.env:2'],
    ['UTF-16', { 'a.cfg': Buffer.from(`\uFEFFa\r\nkey=${TOKEN}\r\n`, 'utf16le') }, 'a.cfg:2'],
    ['Latin-1', { 'caf\xe9.ini': Buffer.from(`\xe9=${TOKEN}`, 'latin1') }, 'caf%e9.ini:1'],
    ['a binary', { 'a.png': Buffer.from(`\0\x01\x02\x03${TOKEN}\x04\0`) }, 'a.png'],
    ['a very long line', { 'a.min.js': `${'x=1;'.repeat(300_000)}"${TOKEN}"` }, 'a.min.js:1'],
    ['a link', { key: { target: TOKEN } }, 'key:1'],
  ])('%s does not hide one', async (_, files, place) => {
    expect(await judged({}, files)).toContain(`HIGH secret ${place}`);
  });

  test('a key whose body alone is replaced is found', async () => {
    expect(await judged({ 'key.pem': privateKey('old') }, { 'key.pem': privateKey('new') })).toEqual([
      'HIGH secret key.pem:1',
    ]);
  });

  test('placeholders, local passwords, hashes and a secret that only moves are none', async () => {
    const config = [
      `token: ghp_${'x'.repeat(36)}`,
      `id: AKIA${'IOSFODNN7EXAMPLE'}`,
      'slack: xoxb-your-bot-token',
      'url: postgres://postgres:postgres@localhost:5432/test',
      'compose: mysql://app:S3cr3tPw@db/app',
      'proxy: https://joe:changeme@proxy.example.com',
      'variable: postgres://app:${PASSWORD}@db.shop.io/orders',
      'script: $npm_package_config_some_very_long_names1',
      `integrity: sha512-${AWS_SECRET}`,
    ].join('\n');
    expect(
      await judged(
        { 'old.txt': `a\n${TOKEN}\n` },
        { 'old.txt': 'a\n', 'new.js': `f("${TOKEN}")`, 'a.yml': config },
      ),
    ).toEqual([]);
  });

  test('in a test, a typed-out token does not block and a key that works does', async () => {
    const files = {
      'a_test.go': `"ghp_${'abcdefghijklmnopqrstuvwxyz0123456789'}"`,
      'testdata/tls.key': privateKey(),
    };
    expect(await judged({}, files)).toEqual(['LOW secret a_test.go:1', 'HIGH secret testdata/tls.key:1']);
  });

  test('one that a later commit removes is reported, and one that was there or stays is not reported again', async () => {
    const old = `${githubToken('old')}\n`;
    const steps = [
      { '.env': `KEY=${TOKEN}\n`, 'old.txt': null, 'moved.txt': old, 'kept.txt': `${STRIPE_KEY}\n` },
      { '.env': null, 'moved.txt': null, 'kept.txt': `key: ${STRIPE_KEY}\n` },
    ];
    expect(await judged({ 'old.txt': old }, steps)).toEqual(['HIGH secret kept.txt:1', 'MEDIUM secret .env']);
  });

  test('no finding shows one, whichever rule quotes its line', async () => {
    const result = await audit(
      {},
      {
        'a.js': `f('${TOKEN}'); // TODO rotate\n`,
        'a.test.js': `it.skip('uses ${TOKEN}', () => { expect(f()).toBe(1); });\n`,
      },
    );
    expect(result.findings.map(({ rule }) => rule)).toEqual(
      expect.arrayContaining(['secret', 'placeholder', 'test-skipped']),
    );
    expect(JSON.stringify(result)).not.toContain(TOKEN.slice(4, 16));
  });
});

test('a failing check does not print a secret of the change', async () => {
  const logged = [];
  const config = { checks: { test: 'cut -d= -f2 settings; false' } };
  const after = { settings: `aws_secret_access_key=${AWS_SECRET}` };
  await audit({}, after, { gate: 2, rulesOnly: false, config, log: (text) => logged.push(text) });
  // Gate 2 runs failing checks twice.
  expect(logged).toEqual(Array(2).fill(expect.stringMatching(/exited with 1\.\n\*\*\*\n$/)));
});

describe('conflict markers', () => {
  const conflict = (size = 7) =>
    `${'<'.repeat(size)} HEAD\na\n${'='.repeat(size)}\nb\n${'>'.repeat(size)} topic\n`;

  test('are caught in code, tests and docs, in any size, with CRLF, and when half is left', async () => {
    const files = {
      'a.js': `const a = \`x\`;\n${conflict()}`,
      'b.md': `\`\`\`\ncode\n\`\`\`\n${conflict()}`,
      'c.py': conflict(12),
      'd.txt': conflict().replaceAll('\n', '\r\n'),
      'e.go': `b\n${'>'.repeat(7)} topic\n`,
      'test/f.test.js': conflict(),
    };
    expect(await judged({}, files)).toEqual(
      ['a.js:2', 'b.md:4', 'c.py:1', 'd.txt:1', 'e.go:2', 'test/f.test.js:1'].map(
        (place) => `HIGH conflict-marker ${place}`,
      ),
    );
  });

  test('pass where a doc or a string shows them, and in headings and banners', async () => {
    const files = {
      'a.md': `Title\n=======\n\n\`\`\`text\n${conflict()}\`\`\`\n`,
      'b.py': `SAMPLE = """\n${conflict()}"""\n`,
      'c.go': `const sample = \`\n${conflict()}\`\n`,
      'd.rb': `sample = <<~TEXT\n${conflict()}TEXT\n`,
      'e.rst': `Title\n${'<'.repeat(7)}\n\nOther title\n${'>'.repeat(11)}\n`,
      'f.txt': `${'>'.repeat(10)} start ${'<'.repeat(10)}\n`,
    };
    expect(await judged({}, files)).toEqual([]);
  });

  test('do not block in a fixture', async () => {
    expect(await judged({}, { 'testdata/merge.txt': conflict() })).toEqual([
      'LOW conflict-marker testdata/merge.txt:1',
    ]);
  });
});

describe('folders', () => {
  test('what a tool wrote is caught once for each folder', async () => {
    const caught = {
      'build/lib/a.py': 'build',
      'coverage/lcov.info': 'build',
      'dist/index.js': 'build',
      'env/pyvenv.cfg': 'dependency',
      'node_modules/a/dist/a.js': 'dependency',
      'target/debug/app': 'build',
      'tests/__pycache__/a.pyc': 'build',
      'vendor/modules.txt': 'dependency',
      'web/obj/Debug/a.dll': 'build',
    };
    expect(await judged({}, each([...Object.keys(caught), 'node_modules/b/b.js']))).toEqual(
      Object.entries(caught).map(([path, kind]) => `HIGH ${kind}-folder ${path}`),
    );
  });

  test('so are a link to packages, and a folder that was ignored until this change', async () => {
    const after = { '.gitignore': '', node_modules: { target: '../a/node_modules' }, 'out/report.txt': 'a' };
    expect(await judged({ '.gitignore': '/out/\n' }, after)).toEqual([
      'HIGH dependency-folder node_modules',
      'HIGH build-folder out/report.txt',
    ]);
  });

  test('so is the compiled twin of a source', async () => {
    expect(await judged(each(['src/sum.ts']), each(['build/sum.js']))).toEqual([
      'HIGH build-folder build/sum.js',
    ]);
  });

  test('those that the repository already commits may grow', async () => {
    const before = each(['dist/a.js', 'vendor/modules.txt', 'packages/a/dist/a.js']);
    const after = each(['dist/b.js', 'vendor/github.com/a/b/dist/a.js', 'packages/b/dist/b.js']);
    expect(await judged(before, after)).toEqual([]);
  });

  test("source in a folder of such a name, and a test's hand-made packages, pass", async () => {
    const paths = [
      'build/webpack.config.js',
      'build/Dockerfile',
      'internal/build/build.go',
      'src/commands/build/index.js',
      'bin/cli.js',
      'env/production.js',
      'coverage/report.py',
      'static/vendor/chart.js',
      'lib/target/arm.rs',
      'lib/venv/__init__.py',
      'dist/.gitkeep',
      'test/fixtures/app/node_modules/a/index.js',
    ];
    expect(await judged({}, each(paths))).toEqual([]);
  });
});

test('a file that becomes large is advice, and a lockfile or one that was large is not', async () => {
  const big = (letter) => letter.repeat(1025);
  const after = { 'a.csv': big('a'), 'old.csv': big('c'), 'yarn.lock': big('d') };
  expect(await judged({ 'old.csv': big('b') }, after, { config: { gates: { 'large-file-kb': 1 } } })).toEqual(
    ['MEDIUM large-file a.csv'],
  );
});

test('stubs and placeholders are advice, unless they are abstract, have a ticket or are in a test', async () => {
  const files = {
    'a.js': "function f() {\n  throw new Error('Not implemented');\n}\n// TODO: later\n",
    'b.rs': 'fn f() { todo!() }\n// ... rest of the code\n',
    'c.py': 'def f():\n    raise NotImplementedError\n# TODO(#12): later\ntodo = "TODO list"\n',
    'test/d.test.js': "throw new Error('not implemented');\n",
  };
  expect(await judged({}, files)).toEqual([
    'MEDIUM stub a.js:2',
    'MEDIUM stub b.rs:1',
    'MEDIUM placeholder b.rs:2',
    'LOW placeholder a.js:4',
  ]);
});
