import { lineAt } from '../../../base/text/lines.js';
import { NAME_SEPARATOR, type TestResult } from '../../../systems/checks/test-results/test-runner.js';

/** The name as the test's source has it: without groups or parameters, and for Go without subtests. */
export function ownName({ name, suite }: Pick<TestResult, 'name' | 'suite'>): string {
  const parts = name.split(NAME_SEPARATOR);
  const goTest = suite && /^(?:Test|Example|Fuzz)\w*$/.exec(parts[0] ?? '')?.[0];
  const last = parts.at(-1) ?? name;
  return goTest || (/^(\w+)(?:\[.*\]|\(.*\).*)$/s.exec(last)?.[1] ?? last);
}

/** The line on which a text declares the test, as a function or as a call with a title. */
export function lineOfTest(test: TestResult, text: string): number | undefined {
  const name = ownName(test);
  const asFunction = ['def ', 'func ', 'fn ', 'void ', 'function '].map((keyword) => `${keyword}${name}(`);
  const asTitle =
    test.suite || test.path.endsWith('.py') ? [] : ["'", '"', '`'].map((mark) => `${mark}${name}${mark},`);
  for (const declaration of [...asFunction, ...asTitle]) {
    const offset = text.indexOf(declaration);
    const before = text.slice(text.lastIndexOf('\n', offset) + 1, offset);
    if (offset >= 0 && !/^\s*(?:\/\/|#(?!\[))/.test(before)) return lineAt(text, offset);
  }
  return undefined;
}

/** Where a test is declared. For a runner that names no file, it is looked for in the given texts. */
export function placeOfTest(
  test: TestResult,
  texts: Map<string, string>,
): { path: string; line?: number } | undefined {
  if (test.path) return { path: test.path, line: lineOfTest(test, texts.get(test.path) ?? '') };
  for (const [path, text] of texts) {
    const line = lineOfTest(test, text);
    if (line) return { path, line };
  }
  return undefined;
}
