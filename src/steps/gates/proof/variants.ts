// The states of the code in which the new tests must fail.
import { groupBy } from '../../../base/collections.js';
import type { PathTest } from '../../../base/globs.js';
import { isLockfile, isSource } from '../../../base/paths.js';
import { languageOf, type Language, type SyntaxNode } from '../../../base/syntax/index.js';
import { textOf } from '../../../systems/git/patch.js';
import { treeReverting } from '../../../systems/git/revert.js';
import { bothSides } from '../change.js';
import type { Change } from '../rule.js';
import { isManifest } from '../rules/dependencies/manifests.js';
import { withInlineTests } from '../rules/test-integrity/index.js';
import type { ChangedFunction } from './changed-functions.js';
import { applyEdits, emptyingEdits, type Edit, type Emptying } from './emptying/index.js';
import { trapEdits } from './traps.js';
import type { Variant } from './variant-runner.js';

/** What is done to one function. `revert` puts an old one back as it was, and `results` alters what it newly returns. */
export interface Removal {
  target: ChangedFunction;
  how: Emptying | 'revert' | 'results' | 'trap';
}

const usesHash = (language: Language) => language === 'python' || language === 'ruby';

/** Old code gets the new in a comment, so that a test which only reads the source still passes. */
function asComment(text: string, language: Language, indent = ''): string {
  const lines = text.split(/\r?\n/);
  return lines.map((line) => `${usesHash(language) ? '#' : '//'} ${line}\n${indent}`).join('');
}

function revertedText({ source, node }: ChangedFunction, old: SyntaxNode): string {
  const body = old.field('body') ?? old;
  const hasBraces = /block|compound_statement/.test(body.type) && body.text.startsWith('{');
  const offset = body.start - old.start + Number(hasBraces);
  const [head, rest] = [old.text.slice(0, offset), old.text.slice(offset)];
  const indent = usesHash(source.language) ? /\n([ \t]*)$/.exec(head)?.[1] : '';
  return indent === undefined ? old.text : head + asComment(node.text, source.language, indent) + rest;
}

/** For a change that only adds cases such as `if (…) return 0`: other numbers in their place. */
function alteredResults({ node, newLines }: ChangedFunction): Edit[] | undefined {
  const isNew = ({ line }: SyntaxNode) => newLines.includes(line);
  const statements = node.findAll((each) => isNew(each) && /_(?:statement|declaration)$/.test(each.type));
  const actions = statements.filter(({ type }) => !/^(?:if|try)_/.test(type));
  // Of a comparison's 1 and -1, only the sign matters.
  if (actions.length === 0 || !actions.every(({ text }) => /^return (?!-?1\b)-?\d+;?$/.test(text)))
    return undefined;
  return actions.map(({ start, end, text }) => ({
    start,
    end,
    text: text.replace(/\d+/, (digits) => `${Number(digits) + 1}`),
  }));
}

export function editsOf({ target, how }: Removal): Edit[] | undefined {
  const { source, node, old } = target;
  if (how === 'revert') return old && [{ start: node.start, end: node.end, text: revertedText(target, old) }];
  if (how === 'results') return alteredResults(target);
  if (how === 'trap') return trapEdits(target);
  return emptyingEdits(source.language, node, how);
}

function editedTexts(removals: Removal[]): Map<string, string> {
  const bySource = groupBy(removals, ({ target }) => target.source);
  return new Map(
    [...bySource].map(([{ path, text }, own]) => [
      path,
      applyEdits(
        text,
        own.flatMap((each) => editsOf(each) ?? []),
      ),
    ]),
  );
}

/** New functions emptied, and old ones as they were. */
export const removalsOfAll = (functions: ChangedFunction[]): Removal[] =>
  functions.map((target) => ({ target, how: target.old ? 'revert' : 'nothing' }));

export function variantWithout({ to }: Change, removals: Removal[]): Variant {
  return { tree: to, texts: editedTexts(removals) };
}

/**
 * Every file of the product as it was at the base, which also takes back what lies outside functions. A new file
 * with functions stays, emptied, so that its tests still load.
 */
export async function revertedVariant(
  change: Change,
  isTestSide: PathTest,
  functions: ChangedFunction[],
): Promise<Variant> {
  const added = new Set(change.files.filter(({ status }) => status === 'added').map(({ path }) => path));
  const inNewFiles = functions.filter(({ source }) => added.has(source.path));
  const texts = editedTexts(inNewFiles.map((target) => ({ target, how: 'nothing' })));
  const stays = (path: string) => isTestSide(path) || isManifest(path) || isLockfile(path) || texts.has(path);
  const tree = await treeReverting(change.git, change.from, change.to, (path) => !stays(path));

  for (const { file, before, after } of await bothSides(change, (path) => isSource(path) && !stays(path))) {
    const language = languageOf(file.path);
    if (!language || file.status !== 'changed' || file.kind !== 'text' || file.path !== file.oldPath)
      continue;
    const old = language === 'rust' ? await withInlineTests(before, after) : before;
    // After PHP's closing tag, a comment would be output.
    if (language !== 'php') texts.set(file.path, `${old}\n${asComment(textOf(file.added), language)}`);
  }
  return { tree, texts };
}
