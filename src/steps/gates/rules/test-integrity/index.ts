import { loadParser } from '../../../../base/syntax/index.js';
import { lineAt } from '../../../../base/text/lines.js';
import type { Change, Rule } from '../../rule.js';
import { readComparison } from './comparison.js';
import { judgeTests, readTests } from './judge.js';
import { inlineTestsOf } from './languages/rust.js';
import { newTestsIn, type NewTest } from './new-tests.js';
import { outlineOf } from './outline/read.js';

export { settleSuspicions } from './settle.js';

export const testIntegrity: Rule = {
  name: 'test-integrity',
  gates: [1, 3],
  async run(change) {
    const { observations, unread } = await judgeTests(await readComparison(change));
    const [first] = unread;
    if (!first) return observations;
    const others = unread.length > 1 ? `, nor were ${unread.length - 1} more test files` : '';
    return { observations, notRun: `${first.path} was not read, because ${first.reason}${others}` };
  },
};

export async function newTests(change: Change): Promise<NewTest[]> {
  const { files } = await readComparison(change);
  return newTestsIn((await readTests(files)).pairing);
}

/** The tests that a file defines. It has none where it cannot be read. */
export async function testsIn(path: string, text: string) {
  const parse = await loadParser([path]);
  const file = parse(path, text);
  const tests = file.readable ? outlineOf(file, parse).units.filter(({ role }) => role === 'test') : [];
  return tests.map(({ name, title, start, end }) => {
    return { name, title, start, end, line: lineAt(text, start), endLine: lineAt(text, end) };
  });
}

/** One version of a Rust file, with the inline tests of another in place of its own. */
export async function withInlineTests(code: string, tests: string): Promise<string> {
  const parse = await loadParser(['lib.rs']);
  const testsOf = (text: string) => {
    const file = parse('lib.rs', text);
    return file.readable ? inlineTestsOf(file) : [];
  };
  const withoutOwn = testsOf(code).reduceRight(
    (text, { start, end }) => text.slice(0, start) + text.slice(end),
    code,
  );
  return [withoutOwn, ...testsOf(tests).map(({ start, end }) => tests.slice(start, end)), ''].join('\n');
}
