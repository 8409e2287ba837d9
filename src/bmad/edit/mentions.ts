import { posix } from 'node:path';
import { storyKey } from '../../plan-formats/formats/bmad-v7/tree.js';

export interface StoryName {
  folder: string;
  name: string;
}

/** The new names of a tree, by the old ones. */
export interface Renaming {
  /** By `storyKey`, and by an id such as `2.3`. */
  stories: Map<string, StoryName>;
  /** By `storyKey(folder, '')`, and by number. */
  folders: Map<string, string>;
}

const NAME = String.raw`\d+-[\p{L}\p{N}\p{M}_-]*[\p{L}\p{N}\p{M}]`;
const MENTION = new RegExp(
  [
    String.raw`(?<![\p{L}\p{N}_.-])(?<here>\./)?(?<first>${NAME})(?:/(?<second>${NAME}))?(?<end>\.md|/)?`,
    String.raw`(?<=\bStory )(?<id>\d+\.\d+)(?!\w|[.-]\d)`,
    String.raw`(?<=\bEpic )(?<number>\d+)(?!\w|[.-]\d)`,
    String.raw`(?<=\]\()(?<link>(?!(?:\./)?(?:${NAME}|epic)\.md|\.\./|[#/<])[^\s():]+)(?=[\s)])`,
  ].join('|'),
  'gu',
);

const numberLike = (old: string, name: string) =>
  String(parseInt(name)).padStart(old.startsWith('0') ? old.length : 1, '0');

/**
 * Rewrites what a text says of stories and epics: their names, links to them, `Story 2.3` and `Epic 2`. The text
 * was written in the folder `from`, and is going to `to`.
 */
export function rewriteMentions(
  text: string,
  from: string,
  to: string,
  { stories, folders }: Renaming,
): string {
  const home = folders.get(storyKey(from, '')) ?? from;
  const rewrite = (
    { here = '', first = '', second, end = '', id, number, link }: Partial<Record<string, string>>,
    offset: number,
  ) => {
    if (link) return home === to ? undefined : posix.join('..', home, link);
    if (number)
      return folders.has(String(Number(number)))
        ? numberLike(number, folders.get(String(Number(number))) ?? '')
        : undefined;
    if (id) {
      const [epic = '', own = ''] = id.split('.');
      const story = stories.get(`${Number(epic)}.${Number(own)}`);
      return story && `${numberLike(epic, story.folder)}.${numberLike(own, story.name)}`;
    }
    // A path into some other folder, such as `docs/01-intro.md`, only looks like a name in the tree.
    const before = text.slice(Math.max(0, offset - 6), offset);
    const isPath = before.endsWith('/');
    if (isPath && !/(?:\.\.|epics)\/$/i.test(before)) return undefined;

    const far = second && stories.get(storyKey(first, second));
    if (far) return `${here}${far.folder}/${far.name}${end}`;
    const sibling = !second && end !== '/' && !isPath && stories.get(storyKey(from, first));
    if (sibling)
      return sibling.folder === to
        ? here + sibling.name + end
        : `${end && '../'}${sibling.folder}/${sibling.name}${end}`;
    const folder = end === '.md' && !second ? undefined : folders.get(storyKey(first, ''));
    return folder && `${here}${folder}${second ? `/${second}` : ''}${end}`;
  };

  let result = '';
  let done = 0;
  for (const { 0: mention, index, groups = {} } of text.matchAll(MENTION)) {
    result += text.slice(done, index) + (rewrite(groups, index) ?? mention);
    done = index + mention.length;
  }
  return result + text.slice(done);
}
