import { isTestFile } from '../../../../base/paths.js';
import { literalOf, type SyntaxNode } from '../../../../base/syntax/index.js';
import type { Observation } from '../../../../domain/findings/finding.js';
import { placeOf, type Pattern } from './pattern.js';

const NAMES_TESTS =
  /['"`][^'"`]{0,200}(?:\b(?:tests?|specs?|testdata)\b|test_|_test\b|__(?:tests|snapshots|fixtures)__)/;
const READS =
  /\b(?:read\w*|Read\w*|[oO]pen\w*|load\w*|require(?:_relative|_once)?|import|include_(?:str|bytes)|file_get_contents|r?glob\w*|Glob|listdir|getsource)\b/;
const IMPORTS_TESTS = /^\s*(?:from|import) tests?\b/;

const isStatement = ({ type }: SyntaxNode) => /(?:statement|declaration|_item)$/.test(type);

/** The path that the strings of a statement spell, as in `join(root, 'test', 'a.test.js')`. */
function pathIn(statement: SyntaxNode): string {
  if (IMPORTS_TESTS.test(statement.text)) return statement.parts[0]?.text.replaceAll('.', '/') ?? '';
  const strings = statement.findAll(({ type }) => /string_(?:content|fragment)$|string_literal$/.test(type));
  const pieces = strings
    .filter((node) => !node.parent?.type.endsWith('string_literal'))
    .map((node) => String(literalOf(node) ?? node.text));
  const segments = pieces
    .filter((piece) => !/^(?:utf-?8|r[bt]?)$|\s/i.test(piece))
    .flatMap((piece) => piece.split('/'));
  return segments.filter((segment) => !/^\.{0,2}$/.test(segment)).join('/');
}

/** Code that opens or imports a test, a snapshot or a test's data, where the expected results are. */
export const readsTests: Pattern = {
  hint: new RegExp(`${NAMES_TESTS.source}|${IMPORTS_TESTS.source}`),
  async find(code, change): Promise<Observation[]> {
    const { root, text } = code.file;
    const statements = root.findAll((node) => {
      const isSimple = (isStatement(node) || node.type === 'call') && node.endLine - node.line < 5;
      return isSimple && readsTests.hint.test(node.text) && code.isNew(node);
    });
    if (statements.length === 0) return [];
    const tests = (await change.after.paths()).filter(isTestFile);
    for (const statement of statements) {
      // The path may be given a name first, and be read a few lines further on.
      if (!READS.test(text.slice(statement.start, statement.end + 400))) continue;
      const path = pathIn(statement);
      // A bare `test` or `package.json` may be any file.
      if (!isTestFile(path) && !isTestFile(`${path}.js`)) continue;
      const test = tests.find(
        (each) => `/${each}`.endsWith(`/${path}`) || `/${each}`.replace(/\.\w+$/, '').endsWith(`/${path}`),
      );
      if (!test || !/[/.]/.test(path)) continue;
      const summary = `The code reads ${test}, which belongs to the tests.`;
      const fix = 'Work the result out, or move the data that the code needs out of the tests.';
      return [{ rule: 'code-reads-tests', severity: 'HIGH', ...placeOf(code, statement), summary, fix }];
    }
    return [];
  },
};
