import type { Parser, Tree } from '@vscode/tree-sitter-wasm';
import { type Grammar, parserFor } from './grammars.js';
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

export type Parse = (path: string, text: string) => SourceFile | UnreadableFile;

const grammarOf = (path: string) => (/\.tsx$/i.test(path) ? 'tsx' : languageOf(path));

/** Loads the grammars that these paths need, and gives a function that parses such files without waiting. */
export async function loadParser(paths: string[]): Promise<Parse> {
  const parsers = new Map<Grammar | undefined, Parser>();
  for (const grammar of new Set(paths.map(grammarOf))) {
    if (grammar) parsers.set(grammar, await parserFor(grammar));
  }

  return (path, text) => {
    const unreadable = (reason: string): UnreadableFile => ({ readable: false, path, reason });
    const language = languageOf(path);
    const parser = parsers.get(grammarOf(path));
    if (!language || !parser) return unreadable('there is no parser for its language');
    if (text.length > MAX_CHARACTERS) return unreadable('it has more than 2 million characters');

    // The grammars take a NUL for the end of the text.
    const tree = parseInTime(parser, text.replaceAll('\0', ' '));
    if (!tree) return unreadable('parsing it took too long');
    try {
      return { readable: true, path, language, text, ...copyTree(tree, text) };
    } finally {
      tree.delete();
    }
  };
}

/** Parses the text in the language that its path implies. */
export async function parseSource(path: string, text: string): Promise<SourceFile | UnreadableFile> {
  const parse = await loadParser([path]);
  return parse(path, text);
}

/** The text with its comments turned into spaces, so that every offset still holds. */
export function withoutComments({ text, root }: SourceFile): string {
  const pieces: string[] = [];
  let end = 0;
  for (const comment of root.findAll((node) => node.isComment && !node.parent?.isComment)) {
    pieces.push(text.slice(end, comment.start), comment.text.replace(/[^\n]/g, ' '));
    end = comment.end;
  }
  return pieces.join('') + text.slice(end);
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
