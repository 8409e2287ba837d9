import { join } from 'node:path';
import { blocks } from '../../base/markdown/blocks.js';
import { fence } from '../../base/markdown/escape.js';
import { readFrontMatter, textField } from '../../base/markdown/front-matter.js';
import {
  dependenciesOf,
  epicKey,
  numberOf,
  pageOf,
  storyKey,
  type EpicFolder,
} from '../../plan-formats/formats/bmad-v7/tree.js';
import { twoDigits } from '../../plan-formats/ids.js';
import { numberIn, type Draft, type DraftEpic, type DraftStory } from './draft.js';
import { setList, setText } from './fields.js';
import { rewriteMentions, type Renaming } from './mentions.js';

export function renamingOf({ epics }: Draft): Renaming {
  const renaming: Renaming = { stories: new Map(), folders: new Map() };
  for (const epic of epics) {
    for (const { origin } of [epic, ...epic.absorbed]) {
      if (origin)
        renaming.folders
          .set(storyKey(origin.folder.name, ''), epic.name)
          .set(epicKey(origin.folder.nn), epic.name);
    }
    for (const { origin, name } of epic.stories) {
      const now = { folder: epic.name, name };
      if (origin)
        renaming.stories
          .set(storyKey(origin.folder.name, origin.page.name), now)
          .set(`${Number(origin.folder.nn)}.${Number(origin.page.nn)}`, now);
    }
  }
  return renaming;
}

/** Updates the file's list of dependencies to `wanted`. Entries that are still right keep their spelling. */
function withDependencies(
  text: string,
  old: string[],
  meant: (reference: string) => string,
  wanted: string[],
  key: (reference: string) => string,
): string {
  const left = new Map(wanted.map((reference) => [key(reference), reference]));
  const values = old.map((reference) => {
    const now = meant(reference);
    if (!left.delete(key(now))) return undefined;
    return key(now) === key(reference) ? reference : now;
  });
  const isSame = left.size === 0 && values.every((value, index) => value === old[index]);
  return isSame ? text : setList(text, 'depends_on', values, [...left.values()]);
}

function withBody(text: string, rewrite: (body: string) => string): string {
  const { body } = readFrontMatter(text);
  return text.slice(0, text.length - body.length) + rewrite(body);
}

function storyText(
  epic: DraftEpic,
  story: DraftStory,
  folders: Map<DraftStory, string>,
  renaming: Renaming,
): string {
  const front = pageOf(story.name, '', story.text);
  const from = story.origin?.folder.name ?? epic.name;
  const reference = (folder = '', name: string) => (folder === epic.name ? name : `${folder}/${name}`);
  const text = withDependencies(
    story.origin
      ? withBody(story.text, (body) => rewriteMentions(body, from, epic.name, renaming))
      : story.text,
    dependenciesOf(front),
    (old) => {
      const now = renaming.stories.get(storyKey(from, old));
      return now ? reference(now.folder, now.name) : old;
    },
    story.dependsOn.map((other) =>
      typeof other === 'string' ? other : reference(folders.get(other), other.name),
    ),
    (each) => storyKey(epic.name, each),
  );
  return from === epic.name ? text : setText(text, 'epic', epic.name);
}

function epicText(epic: DraftEpic, renaming: Renaming): string {
  const rewritten = ({ origin }: DraftEpic, body: string) =>
    origin ? rewriteMentions(body, origin.folder.name, epic.name, renaming) : body;
  // The front matter of a merged epic is kept as a quotation, since it may hold comments and metadata.
  const merged = epic.absorbed.map((other) => {
    const { yaml, body } = readFrontMatter(other.text);
    const kept = /#|^metadata/im.test(yaml) && fence(yaml, 'yaml');
    return blocks(
      `## Merged from "${textField(readFrontMatter(other.text), 'title')}"`,
      kept,
      rewritten(other, body).trim(),
    );
  });
  const own = withBody(epic.text, (body) => rewritten(epic, body));
  const text = withDependencies(
    merged.length > 0 ? `${blocks(own.trimEnd(), ...merged)}\n` : own,
    dependenciesOf(pageOf(epic.name, '', epic.text)),
    (old) =>
      renaming.folders.has(epicKey(old))
        ? twoDigits(numberOf(renaming.folders.get(epicKey(old)) ?? '') ?? 0)
        : old,
    epic.dependsOn.map((other) => (typeof other === 'string' ? other : twoDigits(numberIn(other)))),
    epicKey,
  );
  return epic.origin?.folder.nn === numberOf(epic.name)
    ? text
    : setText(text, 'epic', twoDigits(numberIn(epic)));
}

export interface WrittenFolder extends EpicFolder {
  draft: DraftEpic;
}

/** Turns a draft into folders and files, with every reference rewritten. */
export function writtenTree(draft: Draft, epics: string): WrittenFolder[] {
  const renaming = renamingOf(draft);
  const folders = new Map(
    draft.epics.flatMap(({ name, stories }) => stories.map((story) => [story, name] as const)),
  );
  return draft.epics.map((epic) => {
    const path = join(epics, epic.name);
    return {
      draft: epic,
      name: epic.name,
      path,
      nn: numberOf(epic.name),
      page: pageOf(epic.name, join(path, 'epic.md'), epicText(epic, renaming)),
      stories: epic.stories.map((story) =>
        pageOf(story.name, join(path, `${story.name}.md`), storyText(epic, story, folders, renaming)),
      ),
      unnumbered: [],
    };
  });
}
