import type { SyntaxNode } from '../../../../base/syntax/index.js';

/**
 * What an emptied function gives back.
 * - `nothing`: null, zero or the like.
 * - `constant`: a made-up value of the right type, which a test of only the type or of "not null" accepts.
 * - `near`: it runs, and its number or list is then altered a little, which a test of a range or a length accepts.
 * - `error`: it throws an error of no special kind, which a test of only "it throws" accepts.
 * - `control`: the same edit with its condition false, so the function works as before.
 */
export type Emptying = 'nothing' | 'constant' | 'near' | 'error' | 'control';

export interface Edit {
  start: number;
  end: number;
  text: string;
}

/**
 * Makes a function return at once. The body stays behind an early return, so every import and variable is still
 * used and the file compiles as before. Gives nothing if that emptying does not apply to the function.
 */
export type Emptier = (node: SyntaxNode, body: SyntaxNode, emptying: Emptying) => Edit[] | undefined;

export const NUMBER = '73';
export const TEXT = '"emptied"';

export const insertAt = (offset: number, text: string): Edit => ({ start: offset, end: offset, text });

export const startBlockWith = (block: SyntaxNode, statement: string): Edit[] => [
  insertAt(block.start + 1, ` ${statement} `),
];

export const wrap = (node: SyntaxNode, before: string, after: string): Edit[] => [
  insertAt(node.start, before),
  insertAt(node.end, after),
];

/** Compilers and linters object to `if (true)`, but not to this comparison with the length of an empty text. */
export const condition = (length: string, emptying: Emptying, equals = '=='): string =>
  `${length} ${equals} ${emptying === 'control' ? 1 : 0}`;

/** The value of the first pattern that matches. */
export function lookUp(table: [RegExp, string][], text: string): string | undefined {
  return table.find(([pattern]) => pattern.test(text))?.[1];
}

const FUNCTION_TYPE = /function(?!_call)|lambda|^method(?:_de\w+)?$|^class/;

/** The nodes of a type in a body, without those of the functions inside it. */
export function ownNodes(body: SyntaxNode, type: RegExp): SyntaxNode[] {
  const isOwn = (node: SyntaxNode) =>
    !node.ancestors().some((outer) => body.contains(outer) && FUNCTION_TYPE.test(outer.type));
  return body.findAll((node) => node.isNamed && type.test(node.type) && isOwn(node));
}

export function applyEdits(text: string, edits: Edit[]): string {
  return edits
    .toSorted((a, b) => b.start - a.start)
    .reduce((edited, edit) => edited.slice(0, edit.start) + edit.text + edited.slice(edit.end), text);
}
