import { oneLine, restore, unescaped } from '../../base/markdown/escape.js';
import { digest } from '../../base/text/digest.js';
import { HEADINGS, itemsUnder, type Item } from './ticket-text.js';

/** A Task that lives in its Story's body, under the heading "Tasks". */
export interface ChecklistItem extends Item {
  key: string;
  title: string;
  body: string;
}

/** The first paragraph of an item: the title, then the key as code. */
const TITLE_AND_KEY = /^(.*?)\s*(?:\(`([a-z0-9]+(?:-[a-z0-9]+)*)`\))?$/;

/** In a code span, a backslash is itself. */
const CODE_OR_ESCAPE = /\\.|`[^`]+`/g;

/** An item that a person added has no key, so one is made from its title. */
export function checklistOf(markdown: string): ChecklistItem[] {
  const taken = new Set<string>();
  return itemsUnder(markdown, HEADINGS.tasks).map((item, index) => {
    const [head = '', ...rest] = restore(item.text).split(/(?=\n\n|\n[ \t]*[-*+] )/);
    const [, written = '', given] = TITLE_AND_KEY.exec(oneLine(head)) ?? [];
    const bare = written.replace(/^\*\*(.*)\*\*$/, '$1');
    const title = bare.replace(CODE_OR_ESCAPE, (found) => (found.startsWith('`') ? found : unescaped(found)));
    const key =
      [given, `item-${digest(unescaped(bare)).slice(0, 8)}`].find((each) => each && !taken.has(each)) ??
      `item-${index}`;
    taken.add(key);
    return { ...item, key, title, body: rest.join('').trim() };
  });
}

/** A number for a Task that is no issue. It is far above any issue's number, and the same for as long as the Task keeps its key. */
export function standInNumber(story: number, key: string): number {
  return 2 ** 40 + parseInt(digest(`${story}/${key}`).slice(0, 10), 16);
}
