import type { Parser, Tree } from '@vscode/tree-sitter-wasm';
import { parserFor } from './grammars.js';
import { type Language, languageOf } from './languages.js';
import { SyntaxNode } from './node.js';

const MAX_CHARACTERS = 2_000_000;
const MAX_MILLISECONDS = 20_000;

export interface SourceFile {
  readable: true;
  path: string;
  language: Language;
  text: string;
  root: SyntaxNode;
  /** Where the grammar was not followed. The parser recovers, so the rest of the tree still holds. */
  errors: SyntaxNode[];
}

export interface UnreadableFile {
  readable: false;
  path: string;
  /** Completes the sentence "It was not read, because …". */
  reason: string;
}

/** Parses the text in the language that its path implies. */
export async function parseSource(path: string, text: string): Promise<SourceFile | UnreadableFile> {
  const unreadable = (reason: string): UnreadableFile => ({ readable: false, path, reason });
  const language = languageOf(path);
  if (!language) return unreadable('there is no parser for its language');
  if (text.length > MAX_CHARACTERS) return unreadable('it has more than 2 million characters');

  const parser = await parserFor(/\.tsx$/i.test(path) ? 'tsx' : language);
  const tree = parseInTime(parser, text);
  if (!tree) return unreadable('parsing it took too long');
  try {
    return { readable: true, path, language, text, ...copyTree(tree, text) };
  } finally {
    tree.delete();
  }
}

function parseInTime(parser: Parser, text: string): Tree | null {
  const deadline = performance.now() + MAX_MILLISECONDS;
  // Without a reset, the parser would resume a text that ran out of time.
  parser.reset();
  return parser.parse(text, null, { progressCallback: () => performance.now() > deadline });
}

/** Gives the line of an offset. */
function lineFinder(text: string): (offset: number) => number {
  const lines = new Uint32Array(text.length + 1);
  let line = 1;
  for (let offset = 0; offset <= text.length; offset++) {
    lines[offset] = line;
    if (text[offset] === '\n') line++;
  }
  return (offset) => lines[offset] ?? line;
}

function copyTree(tree: Tree, text: string): Pick<SourceFile, 'root' | 'errors'> {
  const cursor = tree.walk();
  const lineAt = lineFinder(text);
  const errors: SyntaxNode[] = [];
  const hasErrors = tree.rootNode.hasError;

  function copyNode(parent?: SyntaxNode): SyntaxNode {
    const { nodeType, nodeIsNamed, currentFieldName, startIndex, endIndex } = cursor;
    const fieldName = currentFieldName ?? undefined;
    const line = lineAt(startIndex);
    const node = new SyntaxNode(text, parent, nodeType, nodeIsNamed, fieldName, startIndex, endIndex, line);
    node.endLine = lineAt(Math.max(startIndex, endIndex - 1));
    parent?.children.push(node);
    if (hasErrors && (nodeType === 'ERROR' || cursor.nodeIsMissing)) errors.push(node);
    return node;
  }

  const root = copyNode();
  let current: SyntaxNode | undefined = root;
  while (current) {
    if (cursor.gotoFirstChild()) {
      current = copyNode(current);
      continue;
    }
    while (current && !cursor.gotoNextSibling()) {
      cursor.gotoParent();
      current = current.parent;
    }
    if (current) current = copyNode(current.parent);
  }
  cursor.delete();
  return { root, errors };
}
