// Finds what a change adds to the product's logic: its new and changed functions, and the lines outside them.
import { without } from '../../../base/collections.js';
import type { PathTest } from '../../../base/globs.js';
import { isProductCode } from '../../../base/paths.js';
import { isFunction, parseSource, type SourceFile, type SyntaxNode } from '../../../base/syntax/index.js';
import type { ChangedFile } from '../../../systems/git/diff.js';
import { bothSides, introducedLines } from '../change.js';
import type { Change } from '../rule.js';
import {
  changedFunctions,
  functionsIn,
  isAbstract,
  isInlineTest,
  linesOf,
  type ChangedFunction,
  type Revision,
  type WholeChange,
} from './changed-functions.js';
import { findRenames } from './renames.js';
import { decisionsIn, fingerprintOf, onlySwapsMeaning, tokensOf } from './tokens.js';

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

const TOOL_SETTINGS =
  /^\.|(?:^|\/)(?:[\w.-]+\.(?:config|conf)\.\w+|\.\w+rc\.\w+|setup\.py|build\.rs)$|\.d\.[cm]?ts$|\.pyi$/;
const NOT_TESTED = /(?:^|\/)(?:bench(?:es|marks?)?|fuzz)\/|[._](?:bench(?:mark)?|stories)\.\w+$/;
const SCRIPTS = /(?:^|\/)(?:scripts?|tools|migrations?)\//;
const NO_LOGIC = /^\s*(?:$|\/\/|\/\*|\*|#(?!\[))/;
export const WIRING =
  /^\s*(?:export\s*[{*]|module\.exports\b|exports\.\w+ = \w+;?$|(?:pub )?mod \w+;|__all__)|\brequire\(/;

const logicOf = (source: SourceFile | undefined) => (source ? tokensOf(source.root, isInlineTest) : []);

/** The new lines of logic in a file that lie in no function. */
function linesOutsideFunctions({ file, after }: Revision, { newLines }: WholeChange): number {
  const isLeftOut = (node: SyntaxNode) =>
    isInlineTest(node) || (after !== undefined && isFunction(node, after.language));
  const logic = after && linesOf(tokensOf(after.root, isLeftOut));
  const starts = new Set(functionsIn(after).map(({ node }) => node.line));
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

  const edited = revisions
    .filter(
      ({ before, after }) =>
        !after || fingerprintOf(logicOf(before), whole.renames) !== fingerprintOf(logicOf(after)),
    )
    .map((revision) => ({
      ...revision,
      functions: changedFunctions(revision, whole),
      otherLines: linesOutsideFunctions(revision, whole),
    }));
  // If old classes only gain methods that are not implemented, those are stubs and not left to subclasses.
  const onlyAddsStubs = edited.every(
    ({ file, functions }) => file.status !== 'added' && functions.every(isAbstract),
  );
  const changed = edited
    .map((each) => ({
      ...each,
      functions: each.functions.filter((one) => onlyAddsStubs || !isAbstract(one)),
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
      changed.some(({ before, after }) => !after || onlySwapsMeaning(logicOf(before), logicOf(after))) ||
      functions.some(({ old, addsBehaviour }) => old && addsBehaviour),
    renames: whole.renames,
  };
}
