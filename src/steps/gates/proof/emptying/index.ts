import type { Language, SyntaxNode } from '../../../../base/syntax/index.js';
import { csharp } from './csharp.js';
import type { Edit, Emptier, Emptying } from './emptier.js';
import { go } from './go.js';
import { java } from './java.js';
import { javascript, typescript } from './javascript.js';
import { php } from './php.js';
import { python } from './python.js';
import { ruby } from './ruby.js';
import { rust } from './rust.js';

export { applyEdits, type Edit, type Emptying } from './emptier.js';

const EMPTIERS: Record<Language, Emptier> = {
  javascript,
  typescript,
  python,
  go,
  rust,
  java,
  csharp,
  ruby,
  php,
};

const CAN_THROW: Language[] = ['javascript', 'typescript', 'python', 'rust'];

/** The edits that empty a function, or nothing if it cannot be emptied in that way. */
export function emptyingEdits(language: Language, node: SyntaxNode, emptying: Emptying): Edit[] | undefined {
  const body = node.field('body');
  if (!body || (emptying === 'error' && !CAN_THROW.includes(language))) return undefined;
  return EMPTIERS[language](node, body, emptying);
}
