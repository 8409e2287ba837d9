import { isTestFile } from '../../../../base/paths.js';
import { languageOf, parseSource, type SyntaxNode } from '../../../../base/syntax/index.js';
import type { Change } from '../../rule.js';
import { stemOf } from '../test-integrity/paths.js';
import type { NewCode } from './pattern.js';

const MAX_TEST_FILES = 20;

/** File by file, the nodes of the tests that the change touches, that are named after the code or that stand in it. */
export async function relatedTests({ file, isInlineTest }: NewCode, change: Change): Promise<SyntaxNode[][]> {
  const isTest = (path: string) => isTestFile(path) && languageOf(path) !== undefined;
  const named = (await change.after.paths()).filter(
    (path) => isTest(path) && stemOf(path) === stemOf(file.path),
  );
  const changed = change.files.map(({ path }) => path).filter(isTest);
  const texts = await change.after.read([...named, ...changed].slice(0, MAX_TEST_FILES));
  const found = [file.root.findAll(isInlineTest)];
  for (const [path, text] of texts) {
    const test = await parseSource(path, text);
    if (test.readable) found.push(test.root.findAll(({ isNamed }) => isNamed));
  }
  return found;
}
