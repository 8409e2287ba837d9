import type { Language, SyntaxNode } from '../../../../base/syntax/index.js';
import { LANGUAGE_SUPPORT } from '../../languages.js';
import type { Edit, Emptying } from './emptier.js';

export { applyEdits, type Edit, type Emptying } from './emptier.js';

/** The emptyings that not every language has. */
const ONLY_IN: Partial<Record<Emptying, Language[]>> = {
  error: ['javascript', 'typescript', 'python', 'rust'],
  near: ['javascript', 'typescript', 'python', 'rust', 'go'],
};

/** The edits that empty a function, or nothing if it cannot be emptied in that way. */
export function emptyingEdits(language: Language, node: SyntaxNode, emptying: Emptying): Edit[] | undefined {
  const body = node.field('body');
  if (!body || ONLY_IN[emptying]?.includes(language) === false) return undefined;
  return LANGUAGE_SUPPORT[language].empty(node, body, emptying);
}
