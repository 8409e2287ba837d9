import { posix } from 'node:path';
import { storiesOf, type Planning, type Story } from '../../plan-formats/index.js';

/** Safe in a branch's name, a file's name and a trailer. */
function slug(text: string): string {
  const words =
    text
      .normalize('NFKD')
      .replace(/\p{M}|['’]/gu, '')
      .toLowerCase()
      .match(/[a-z\d]+/g) ?? [];
  return words.join('-').slice(0, 60).replace(/-$/, '');
}

/** A story's key: its id `1.2` becomes `1-2`. */
export function keyOf({ id }: Pick<Story, 'id'>): string {
  return slug(id) || 'story';
}

/** A story's name as sprint files and story files spell it, such as `1-2-user-auth`. */
export function nameOf({ id, title }: Story): string {
  return slug(`${keyOf({ id })} ${title}`);
}

/** The branch for these stories. It is not under `story/epic-N/`, because there N is an issue's number. */
export function branchFor([first, ...more]: [Story, ...Story[]]): string {
  const last = more.at(-1);
  return `story/${last ? `${keyOf(first)}-to-${keyOf(last)}` : keyOf(first)}`;
}

/**
 * Where a new story file goes: beside the other story files, else beside the sprint file, else in a folder
 * beside the epics.
 */
export function storyFolder(planning: Planning): string {
  const stories = storiesOf(planning);
  const beside = stories.findLast(({ file }) => file)?.file?.path ?? planning.sprintFiles[0];
  if (beside) return posix.dirname(beside);
  const epics = stories[0]?.place.path ?? '';
  const [bmad] = /^.*?(?=planning-artifacts\/)/.exec(epics) ?? [];
  return bmad === undefined ? posix.join(posix.dirname(epics), 'stories') : `${bmad}implementation-artifacts`;
}

export function newFileFor(planning: Planning, story: Story): string {
  const { sprintKey = '' } = story;
  const name = /^\d+-\d[\w-]*$/.test(sprintKey) ? sprintKey : nameOf(story);
  return posix.join(storyFolder(planning), `${/^\d+[a-z]?-\d/.test(name) ? '' : 'story-'}${name}.md`);
}
