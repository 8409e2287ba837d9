// Pairs the functions of a file before and after a change.
import { without } from '../../../base/collections.js';
import {
  assignmentsOf,
  elementsOf,
  functionsOf,
  isFunction,
  type SourceFile,
  type SyntaxNode,
} from '../../../base/syntax/index.js';
import type { ChangedFile } from '../../../systems/git/diff.js';
import { emptyingEdits } from './emptying/index.js';
import { decisionsIn, fingerprintOf, onlySwapsMeaning, tokensOf } from './tokens.js';

export interface ChangedFunction {
  name: string;
  source: SourceFile;
  node: SyntaxNode;
  /** The same function at the base. Absent for a new one. */
  old: SyntaxNode | undefined;
  /** How many lines of logic the change writes in it. */
  lines: number;
  /** The numbers of those lines. */
  newLines: number[];
  /** False for an old function that is only written differently, as far as its tokens tell. */
  addsBehaviour: boolean;
}

/** A side is absent if there is no parser for it. */
export interface Revision {
  file: ChangedFile;
  before: SourceFile | undefined;
  after: SourceFile | undefined;
}

/** Rust keeps its tests in the file that they test. */
export function isInlineTest(node: SyntaxNode): boolean {
  if (node.type === 'attribute_item') return /^#\[(?:cfg\(test\)|(?:\w+::)?test\b)/.test(node.text);
  if (!/_item$/.test(node.type) || !node.parent) return false;
  const above = node.parent.parts.slice(0, node.parent.parts.indexOf(node));
  const attributes = above.slice(above.findLastIndex(({ type }) => type !== 'attribute_item') + 1);
  return attributes.some(isInlineTest);
}

/** The named functions, and the callbacks that stand outside any function, such as a route's handler. */
export function functionsIn(source: SourceFile | undefined) {
  if (!source) return [];
  const names = new Map(
    functionsOf(source).map(({ node, owner, name }) => [node, owner ? `${owner}.${name}` : name]),
  );
  const isAnyFunction = (node: SyntaxNode) =>
    isFunction(node, source.language) && node.field('body') !== undefined;
  return source.root.findAll(isAnyFunction).flatMap((node) => {
    const ancestors = node.ancestors();
    const outermost = ancestors.findLast(isAnyFunction);
    const line = source.text.slice(source.text.lastIndexOf('\n', node.start) + 1, node.start);
    const name = names.get(node) ?? (outermost ? undefined : `${line.trim().slice(0, 60)} …`);
    const isTest = source.language === 'rust' && [node, ...ancestors].some(isInlineTest);
    return name && !isTest ? [{ name, node, outermost }] : [];
  });
}

export const linesOf = (tokens: SyntaxNode[]) =>
  new Set(tokens.filter(({ isNamed }) => isNamed).map(({ line }) => line));

/** A parameter with a default counts twice, because it lets the function be called in one more way. */
function parametersOf(node: SyntaxNode): number {
  const parameters = node.field('parameters');
  return parameters ? parameters.parts.length + parameters.findAll(({ type }) => type === '=').length : 1;
}

const NOT_IMPLEMENTED =
  /^\W*(?:(?:raise|throw|panic)\b.*(?:not.?(?:yet.?)?implemented|unimplemented|todo)|(?:todo|unimplemented) !)/i;

/** Whether all that a function does is to say that it is not implemented. */
export function isPlaceholder(node: SyntaxNode): boolean {
  const body = node.field('body') ?? node;
  const statements = body.parts.filter((statement) => tokensOf(statement).length > 0);
  return (
    statements.length === 1 &&
    NOT_IMPLEMENTED.test(
      tokensOf(body)
        .map(({ text }) => text)
        .join(' '),
    )
  );
}

/** A method that is left to subclasses holds no logic. */
export const isAbstract = ({ name, node, old }: ChangedFunction) =>
  !old && name.includes('.') && isPlaceholder(node);

/** How many items a function puts into lists and maps, and how many members it sets. */
function outputsOf(node: SyntaxNode): number {
  const nodes = node.findAll(({ isNamed }) => isNamed);
  const members = nodes.flatMap(assignmentsOf).filter(({ target }) => /^\w+[.[]/.test(target.text));
  const collections = new Set(nodes.flatMap((each) => elementsOf(each) ?? []));
  return members.length + collections.size;
}

/** Whether an old function is given more to do, and is not just written differently. */
function bringsBehaviour(former: SyntaxNode, now: SyntaxNode, newDecisions: Set<string>): boolean {
  const [before, after] = [tokensOf(former), tokensOf(now)];
  const gainedDecisions = without(decisionsIn(after), decisionsIn(before), String);
  const losesNothing = without(before, after, ({ text }) => text).length === 0;
  const gainsCall = without(after, before, ({ text }) => text).some(({ parent }) =>
    /^argument/.test(parent?.type ?? ''),
  );
  return (
    parametersOf(now) > parametersOf(former) ||
    gainedDecisions.some((decision) => newDecisions.has(decision)) ||
    (losesNothing && (gainsCall || outputsOf(now) > outputsOf(former))) ||
    onlySwapsMeaning(before, after)
  );
}

/** Whether all that an old function gains is entries such as `strict: options.strict`. */
function onlyHandsOn(former: SyntaxNode, now: SyntaxNode): boolean {
  const isCopy = (node: SyntaxNode) => /^(\w+): *[\w.]+\.\1$/.test(node.text);
  const withoutCopies = (node: SyntaxNode) => fingerprintOf(tokensOf(node, isCopy));
  return withoutCopies(former) === withoutCopies(now);
}

export interface WholeChange {
  renames: Map<string, string>;
  /** The decisions that the change as a whole gains. */
  newDecisions: Set<string>;
  /** For each file, the numbers of the lines that are not just moved. */
  newLines: Map<ChangedFile, Set<number>>;
}

export function changedFunctions({ file, before, after }: Revision, whole: WholeChange): ChangedFunction[] {
  if (!after) return [];
  const { renames, newDecisions, newLines } = whole;
  const describe = (source: SourceFile | undefined, renamed?: Map<string, string>) =>
    functionsIn(source).map((each) => ({ ...each, print: fingerprintOf(tokensOf(each.node), renamed) }));
  const [old, now] = [describe(before, renames).filter(({ outermost }) => !outermost), describe(after)];
  const outer = now.filter(({ outermost }) => !outermost);
  const unmatched = without(old, outer, ({ print }) => print);

  const changed = without(outer, old, ({ print }) => print).flatMap((each) => {
    const index = unmatched.findIndex(
      ({ name }) => name.replace(/\w+/g, (word) => renames.get(word) ?? word) === each.name,
    );
    const [former] = index < 0 ? [] : unmatched.splice(index, 1);
    // The functions inside a new one count by themselves, or a factory's one tested method would cover for the rest.
    const inner = former ? [] : now.filter(({ outermost }) => outermost === each.node);
    return [{ ...each, old: former?.node }, ...inner.map((one) => ({ ...one, old: undefined }))];
  });

  const nodes = new Set(changed.map(({ node }) => node));
  return changed.flatMap(({ name, node, old: former }) => {
    const own = tokensOf(node.field('body') ?? node, (inner) => nodes.has(inner));
    const written = [...linesOf(own)].filter((line) => newLines.get(file)?.has(line));
    if (!former && (written.length === 0 || !emptyingEdits(after.language, node, 'nothing'))) return [];
    const addsBehaviour = !former || bringsBehaviour(former, node, newDecisions);
    return [
      {
        name,
        source: after,
        node,
        old: former,
        lines: former && onlyHandsOn(former, node) ? 0 : Math.max(written.length, 1),
        newLines: written,
        addsBehaviour,
      },
    ];
  });
}
