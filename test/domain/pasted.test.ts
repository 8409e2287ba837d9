import { parseConfig } from '../../src/domain/config/config.js';

const parse = (text) => parseConfig(Buffer.from(text));

test('a whole number in quotes is that number', () => {
  expect(parse('execute:\n  parallel: "3"').execute.parallel).toBe(3);
  expect(() => parse('execute:\n  parallel: "three"')).toThrow('expected number');
});

test.each([
  ['```yaml\nversion: 1\nagent: claude\n```', 'remove the ``` lines'],
  ['version:\u00a01\nagent: claude', 'no-break spaces'],
])('%j is refused with its cause', (text, cause) => {
  expect(() => parse(text)).toThrow(cause);
});
