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

/** The function or class around a line, unless something other than the repository's code would call it. */
function helperAround(content: string | undefined, line: number): { name: string; line: number } | undefined {
  const above = numberedLines(content ?? '').slice(0, line);
  const top = above.findLast(({ text }) => /^[\w$]/.test(text));
  const [, declared, assigned] = DECLARATION.exec(top?.text ?? '') ?? [];
  const name = declared ?? assigned;
  if (!top || !name || ['main', 'init'].includes(name)) return undefined;
  return DECORATOR.test(above[top.number - 2]?.text ?? '') ? undefined : { name, line: top.number };
}

/** Whether a line is part of the running product: not in a helper that only tests, documents or comments name. */
export async function isUsedByProduct({ git, head, tree }: Change, { path, line }: Place): Promise<boolean> {
  if (ENTRY_POINT.test(path)) return true;
  const helper = helperAround((await tree.read([path])).get(path), line);
  if (!helper) return true;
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
