import { isProduct } from '../../../base/paths.js';
import { numberedLines } from '../../../systems/git/patch.js';
import type { Place } from '../../runtime/citations.js';
import type { Change } from '../input/change.js';
import { isLogic } from '../input/logic.js';

const DECLARATION =
  /^(?:(?:export|pub(?:\(\w+\))?|async|abstract)\s+)*(?:function\*?|def|fn|func(?:\s+\([^)]*\))?|class)\s+(\w+)|^(?:export\s+)?(?:const|let|var)\s+(\w+)(?:\s*:[^=]+)?\s*=\s*(?:async\s+)?(?:function\b|\([^)]*(?:$|\)[^=]*=>)|\w+\s*=>)/;
/** What these files declare is called from outside: by the users of a package, or by a framework. */
const ENTRY_POINT =
  /(^|\/)(index|main|mod|lib|__init__|__main__|cli|route|page|layout|middleware|handler)\.\w+$/;
const DECORATOR = /^(@|#\[)/;

interface Helper {
  name: string;
  line: number;
  declaration: string;
}

/** The function or class around a line, unless something other than the repository's code would call it. */
function helperAround(content: string, line: number): Helper | undefined {
  const above = numberedLines(content).slice(0, line);
  const top = above.findLast(({ text }) => /^[\w$]/.test(text));
  const [, declared, assigned] = DECLARATION.exec(top?.text ?? '') ?? [];
  const name = declared ?? assigned;
  if (!top || !name || ['main', 'init'].includes(name)) return undefined;
  return DECORATOR.test(above[top.number - 2]?.text ?? '')
    ? undefined
    : { name, line: top.number, declaration: top.text };
}

/** Whether its language or its package offers a function to other programs, which makes it the product itself. */
async function isPublic({ tree }: Change, path: string, content: string, helper: Helper): Promise<boolean> {
  if (path.endsWith('.go')) {
    const isLibrary = !/^package main\b/m.test(content) && !/(^|\/)internal\//.test(path);
    return isLibrary && /^\p{Lu}/u.test(helper.name);
  }
  if (path.endsWith('.rs')) {
    const libraryRoot = path.replace(/(^|\/)src\/.*/, '$1src/lib.rs');
    return helper.declaration.startsWith('pub ') && libraryRoot !== path && tree.has(libraryRoot);
  }
  const manifest = (await tree.read(['package.json'])).get('package.json') ?? '';
  return (
    helper.declaration.startsWith('export ') &&
    [`"${path}"`, `"./${path}"`].some((entry) => manifest.includes(entry))
  );
}

/** A name that is also a plain word, such as `total`, counts only where it is written as code. */
function namesFunction(criterion: string, name: string): boolean {
  const isPlainWord = /^[A-Z]?[a-z]+$/.test(name);
  const pattern = isPlainWord ? `\\b${name}\\(|[\`.]${name}\`` : `\\b${name}\\b`;
  return new RegExp(pattern).test(criterion);
}

function isNew({ all }: Change, path: string, { name, line }: Helper): boolean {
  const file = all.find((each) => each.path === path);
  const wasDeclared = file?.removed.some(({ text }) => DECLARATION.exec(text)?.includes(name));
  return !wasDeclared && file?.added.some(({ number }) => number === line) === true;
}

/**
 * Whether a line is part of the running product. It is not if it is in a new helper that only tests, documents or
 * comments name, unless the criterion asks for that very function or a library offers it.
 */
export async function isUsedByProduct(
  change: Change,
  { path, line }: Place,
  criterion: string,
): Promise<boolean> {
  const { git, head, tree } = change;
  if (ENTRY_POINT.test(path)) return true;
  const content = (await tree.read([path])).get(path) ?? '';
  const helper = helperAround(content, line);
  if (!helper || !isNew(change, path, helper)) return true;
  if (namesFunction(criterion, helper.name) || (await isPublic(change, path, content, helper))) return true;
  // `export * from './file'` hands on a name without spelling it.
  const stem = /([\w-]+)\.\w+$/.exec(path)?.[1] ?? helper.name;
  const patterns = [
    '-e',
    `(^|[^[:alnum:]_])${helper.name}([^[:alnum:]_]|$)`,
    '-e',
    `export \\* .*/${stem}['".]`,
  ];
  const hits = await git.query([
    'grep',
    '--no-color',
    '--no-column',
    '-I',
    '-n',
    '-z',
    '-E',
    ...patterns,
    head,
    '--',
  ]);
  return (hits ?? '').split('\n').some((hit) => {
    const [name = '', number, text = ''] = hit.slice(head.length + 1).split('\0');
    return isProduct(name) && isLogic(text) && !(name === path && Number(number) === helper.line);
  });
}
