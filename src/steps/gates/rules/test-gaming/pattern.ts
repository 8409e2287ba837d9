import type { SourceFile, SyntaxNode } from '../../../../base/syntax/index.js';
import type { Observation } from '../../../../domain/findings/finding.js';
import type { ChangedFile } from '../../../../systems/git/diff.js';
import type { Change } from '../../rule.js';
import { inlineTestsOf } from '../test-integrity/languages/rust.js';

/** A changed file of the product. */
export interface NewCode {
  file: SourceFile;
  /** Whether the change wrote a line of the node, and did not just move it. */
  isNew: (node: SyntaxNode) => boolean;
  /** Whether the node is part of a test that Rust keeps beside the code. */
  isInlineTest: (node: SyntaxNode) => boolean;
}

/** One way to game the tests. */
export interface Pattern {
  /** A file is looked at only if one of its added lines matches. */
  hint: RegExp;
  find: (code: NewCode, change: Change) => Observation[] | Promise<Observation[]>;
}

/** `removed` holds the trimmed lines that the change takes out of any file. */
export function newCodeOf(file: SourceFile, changed: ChangedFile, removed: Set<string>): NewCode {
  const written = changed.added.filter(({ text }) => !removed.has(text.trim()));
  const lines = new Set(written.map(({ number }) => number));
  const tests = file.language === 'rust' ? inlineTestsOf(file) : [];
  const isInlineTest = (node: SyntaxNode) =>
    tests.some(({ start, end }) => start <= node.start && node.end <= end);
  function isNew(node: SyntaxNode): boolean {
    for (let line = node.line; line <= node.endLine; line++) if (lines.has(line)) return !isInlineTest(node);
    return false;
  }
  return { file, isNew, isInlineTest };
}

export function placeOf(
  { file }: NewCode,
  node: SyntaxNode,
): Pick<Observation, 'path' | 'line' | 'proof' | 'context'> {
  const text = node.text.slice(0, 5000);
  return { path: file.path, line: node.line, proof: text.split('\n')[0], context: text };
}

/** The names of variables, functions and members at or below a node. */
export function identifiersIn(node: SyntaxNode): string[] {
  const isName = ({ type }: SyntaxNode) => /(?<!type_)identifier(?:_pattern)?$|^name$/.test(type);
  return node.findAll(isName).map(({ text }) => text);
}

/** `limit` for `exports.limit` and `'limit'`. */
export const lastWordOf = ({ text }: SyntaxNode): string => /(\w+)\W*$/.exec(text.slice(-200))?.[1] ?? '';
