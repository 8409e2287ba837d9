import { parseConfig } from '../../src/domain/config/config.js';

const TEXT = 'agent: none\nchecks:\n  test: echo é\n  env: { PORT: 80 }\n';
const parse = (text, encoding?) => parseConfig(Buffer.from(text, encoding));

test('no file, an empty file and empty sections all give the defaults', () => {
  expect(parseConfig(undefined)).toMatchObject({
    agent: 'claude',
    execute: { parallel: 4 },
    gates: { 'fail-on': 'high' },
  });
  for (const text of ['', '# nothing\n', 'checks:\nexecute:\n'])
    expect(parse(text)).toEqual(parseConfig(undefined));
});

test.each([
  ['a byte-order mark', Buffer.from(`\ufeff${TEXT}`)],
  ['CRLF', Buffer.from(TEXT.replaceAll('\n', '\r\n'))],
  ['UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
])('a file saved with %s reads the same', (_name, bytes) => {
  expect(parseConfig(bytes).checks).toEqual({ test: 'echo é', env: { PORT: 80 } });
});

test.each([
  ['agnet: claude', 'line 1: unknown key `agnet`; the nearest known key is `agent`'],
  ['\ngates:\n  fail_on: low', 'line 3: unknown key `gates.fail_on`; the nearest known key is `fail-on`'],
  ['checks:\n  tset:', 'line 2: unknown key `checks.tset`'],
  ['execute:\n  parallel: 0', 'line 2: execute.parallel'],
  ['agent: codecs', 'line 1: agent: '],
  ['plan: { preview: maybe }', 'line 1: plan.preview'],
  ['agent: none\nagent: claude', 'line 2: Map keys must be unique'],
  ['- a list', 'expected object'],
])('%j is refused with its line and cause', (text, message) => {
  expect(() => parse(text)).toThrow(message);
});
