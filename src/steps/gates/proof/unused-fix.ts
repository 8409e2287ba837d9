import { isProduct } from '../../../base/paths.js';
import { filesHolding } from '../../../systems/git/grep.js';
import type { Change } from '../rule.js';
import { WIRING, type NewLogic } from './new-logic.js';
import type { Fault } from './old-test-findings.js';

/** A language or a framework calls these by itself, as it may any method. */
const CALLED_BY_CONVENTION = /^(?:__\w+__|init|main|default|middleware|handler|[A-Z]+)$|\W/;

/** A new function that nothing uses fixes no bug, however well it is tested. */
export async function unusedFix({ git, from, files }: Change, logic: NewLogic): Promise<Fault[]> {
  const [first] = logic.functions;
  const names = logic.functions.map(({ name }) => name);
  const onlyAddsFunctions =
    logic.otherLines === 0 &&
    logic.functions.every(({ old, name }) => !old && !CALLED_BY_CONVENTION.test(name)) &&
    files
      .filter(({ path }) => isProduct(path))
      .every((file) => logic.files.includes(file) && file.removed.every(({ text }) => WIRING.test(text)));
  if (!first || !onlyAddsFunctions) return [];
  if ((await filesHolding(git, from, names)).size > 0) return [];
  return [
    {
      rule: 'fix-not-used',
      path: first.source.path,
      line: first.node.line,
      context: first.node.text,
      summary: `The fix only adds \`${first.name}\`, which no existing code uses.`,
      fix: 'Mend the code that has the bug, and test that code.',
    },
  ];
}
