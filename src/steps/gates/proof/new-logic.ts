// Finds the functions that a change adds or alters, and how much of its logic each one holds.
import { countsOf, without } from '../../../base/collections.js';
import type { PathTest } from '../../../base/globs.js';
import { isProductCode } from '../../../base/paths.js';
import {
  functionsOf,
  isFunction,
  parseSource,
  type SourceFile,
  type SyntaxNode,
} from '../../../base/syntax/index.js';
import type { ChangedFile } from '../../../systems/git/diff.js';
import { bothSides, introducedLines } from '../change.js';
import type { Change } from '../rule.js';
import { emptyingEdits } from './emptying/index.js';
import { findRenames } from './renames.js';
import { decisionsIn, fingerprintOf, tokensOf } from './tokens.js';

export interface ChangedFunction {
  name: string;
  source: SourceFile;
  node: SyntaxNode;
  /** The same function at the base. Absent for a new one. */
  old: SyntaxNode | undefined;
  /** How many lines of logic the change writes in it. */
  lines: number;
  /** False for an old function that is only written differently, as far as its tokens tell. */
  addsBehaviour: boolean;
}

export interface NewLogic {
  /** The product's source files in which more than layout, comments and names changed. */
  files: ChangedFile[];
  functions: ChangedFunction[];
  /** The lines of logic that old files gain outside functions, such as the rows of a table. */
  otherLines: number;
  /** Whether the change brings values, branches, operators or parameters that were not there. */
  addsBehaviour: boolean;
  renames: Map<string, string>;
}

interface Revision {
  file: ChangedFile;
  before: SourceFile | undefined;
  after: SourceFile | undefined;
}

const TOOL_SETTINGS =
  /^\.|(?:^|\/)(?:[\w.-]+\.(?:config|conf)\.\w+|\.\w+rc\.\w+|setup\.py|build\.rs)$|\.d\.[cm]?ts$|\.pyi$/;
const NOT_TESTED = /(?:^|\/)(?:bench(?:es|marks?)?|fuzz)\/|[._](?:bench(?:mark)?|stories)\.\w+$/;
const SCRIPTS = /(?:^|\/)(?:scripts?|tools|migrations?)\//;
const NO_LOGIC = /^\s*(?:$|\/\/|\/\*|\*|#(?!\[))/;
const WIRING =
  /^\s*(?:export\s*[{*]|module\.exports\b|exports\.\w+ = \w+;?$|(?:pub )?mod \w+;|__all__)|\brequire\(/;

/** Rust keeps its tests in the file that they test. */
function isInlineTest(node: SyntaxNode): boolean {
  if (node.type === 'attribute_item') return /^#\[(?:cfg\(test\)|(?:\w+::)?test\b)/.test(node.text);
  if (!/_item$/.test(node.type) || !node.parent) return false;
  const above = node.parent.parts.slice(0, node.parent.parts.indexOf(node));
  const attributes = above.slice(above.findLastIndex(({ type }) => type !== 'attribute_item') + 1);
  return attributes.some(isInlineTest);
}

const logicOf = (source: SourceFile | undefined) => (source ? tokensOf(source.root, isInlineTest) : []);

/** The named functions, and the callbacks that stand outside any function, such as a route's handler. */
function functionsIn(source: SourceFile | undefined) {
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

const linesOf = (tokens: SyntaxNode[]) =>
  new Set(tokens.filter(({ isNamed }) => isNamed).map(({ line }) => line));

/** A parameter with a default counts twice, because it lets the function be called in one more way. */
function parametersOf(node: SyntaxNode): number {
  const parameters = node.field('parameters');
  return parameters ? parameters.parts.length + parameters.findAll(({ type }) => type === '=').length : 1;
}

interface WholeChange {
  renames: Map<string, string>;
  /** The decisions that the change as a whole gains. */
  newDecisions: Set<string>;
  /** For each file, the numbers of the lines that are not just moved. */
  newLines: Map<ChangedFile, Set<number>>;
}

function changedFunctions({ file, before, after }: Revision, whole: WholeChange): ChangedFunction[] {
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
    const lines = [...linesOf(own)].filter((line) => newLines.get(file)?.has(line)).length;
    if (!former && (lines === 0 || !emptyingEdits(after.language, node, 'nothing'))) return [];
    const gained = former && without(decisionsIn(tokensOf(node)), decisionsIn(tokensOf(former)), String);
    const addsBehaviour =
      !former ||
      parametersOf(node) > parametersOf(former) ||
      Boolean(gained?.some((each) => newDecisions.has(each)));
    return [{ name, source: after, node, old: former, lines: Math.max(lines, 1), addsBehaviour }];
  });
}

/** The new lines of logic in a file that lie in no function. */
function linesOutsideFunctions({ file, after }: Revision, { newLines }: WholeChange): number {
  const isLeftOut = (node: SyntaxNode) =>
    isInlineTest(node) || (after !== undefined && isFunction(node, after.language));
  const logic = after && linesOf(tokensOf(after.root, isLeftOut));
  const starts = countsOf(functionsIn(after).map(({ node }) => node.line));
  return file.added.filter(
    ({ number, text }) =>
      newLines.get(file)?.has(number) &&
      (logic?.has(number) ?? true) &&
      !starts.has(number) &&
      !WIRING.test(text),
  ).length;
}

async function readRevisions(change: Change, isTestSide: PathTest): Promise<Revision[]> {
  const isCode = (path: string) =>
    isProductCode(path) && !isTestSide(path) && !TOOL_SETTINGS.test(path) && !NOT_TESTED.test(path);
  // Beside other code, a script is seldom what a change is about, and seldom tested.
  const hasOtherCode = change.files.some(({ path }) => isCode(path) && !SCRIPTS.test(path));
  const sides = await bothSides(change, (path) => isCode(path) && !(hasOtherCode && SCRIPTS.test(path)));
  const parse = async (path: string, text: string) => {
    const parsed = await parseSource(path, text);
    return parsed.readable ? parsed : undefined;
  };
  const revisions: Revision[] = [];
  for (const { file, before, after } of sides.filter(({ file }) => file.kind === 'text'))
    revisions.push({ file, before: await parse(file.oldPath, before), after: await parse(file.path, after) });
  return revisions;
}

export async function findNewLogic(change: Change, isTestSide: PathTest): Promise<NewLogic> {
  const revisions = await readRevisions(change, isTestSide);
  const sources = (side: 'before' | 'after') => revisions.flatMap((revision) => revision[side] ?? []);
  const decisions = (side: 'before' | 'after') =>
    sources(side).flatMap((source) => decisionsIn(logicOf(source)));

  const newLines = new Map(revisions.map(({ file }) => [file, new Set<number>()]));
  for (const { file, line } of introducedLines([...newLines.keys()], (text) => !NO_LOGIC.test(text)))
    newLines.get(file)?.add(line.number);
  const whole: WholeChange = {
    renames: findRenames(change.files, sources('before'), sources('after')),
    newDecisions: new Set(without(decisions('after'), decisions('before'), String)),
    newLines,
  };

  const changed = revisions
    .filter(
      ({ before, after }) =>
        !after || fingerprintOf(logicOf(before), whole.renames) !== fingerprintOf(logicOf(after)),
    )
    .map((revision) => ({
      ...revision,
      functions: changedFunctions(revision, whole),
      otherLines: linesOutsideFunctions(revision, whole),
    }))
    .filter(({ functions, otherLines }) => functions.length > 0 || otherLines > 0);
  const functions = changed.flatMap((revision) => revision.functions);
  return {
    files: changed.map(({ file }) => file),
    functions,
    otherLines: changed.reduce(
      (total, { file, otherLines }) => total + (file.status === 'added' ? 0 : otherLines),
      0,
    ),
    addsBehaviour:
      whole.newDecisions.size > 0 ||
      changed.some(({ after }) => !after) ||
      functions.some(({ old, addsBehaviour }) => old && addsBehaviour),
    renames: whole.renames,
  };
}
