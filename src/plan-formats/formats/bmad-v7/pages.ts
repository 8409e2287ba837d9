import { stringify } from 'yaml';
import { blocks, list } from '../../../base/markdown/blocks.js';
import { oneLine } from '../../../base/markdown/escape.js';
import { jsonEscape } from '../../../base/text/json.js';
import { twoDigits } from '../../ids.js';

const MAX_SLUG = 40;

/** Lower-case words with hyphens. Latin letters lose their accents, and other scripts stay. */
export function slugOf(title: string, fallback: string, longest = MAX_SLUG): string {
  const words = title
    .normalize('NFKD')
    .replace(/(?<=\p{Script=Latin})\p{M}+|['’]/gu, '')
    .normalize()
    .toLowerCase()
    .match(/[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu);
  const signs = [...(words ?? [fallback]).join('-')];
  if (signs.length <= longest) return signs.join('');
  const lastGap = signs.lastIndexOf('-', longest);
  return signs
    .slice(0, lastGap > longest / 2 ? lastGap : longest)
    .join('')
    .replace(/-$/, '');
}

export function nameOf(number: number, slug: string): string {
  return `${twoDigits(number)}-${slug}`;
}

/** JSON's strings are YAML's too, but for a few signs that YAML wants escaped. */
export function quoted(text: string): string {
  return JSON.stringify(text).replace(/[\x7f-\x9f\u2028\u2029\ufeff]/g, jsonEscape);
}

interface PageFields {
  title: string;
  status: string;
  dependsOn: string[];
  metadata?: Record<string, string | undefined>;
}

function page(
  lines: string[],
  { title, dependsOn, metadata }: PageFields,
  body: (string | false | undefined)[],
): string {
  const head = [
    `title: ${quoted(oneLine(title))}`,
    ...lines,
    `depends_on: [${dependsOn.map(quoted).join(', ')}]`,
  ];
  const more = metadata ? stringify({ metadata }, { lineWidth: 0, blockQuote: false }) : '';
  return `---\n${head.join('\n')}\n${more}---\n\n${blocks(`# ${oneLine(title)}`, ...body)}\n`;
}

const part = (heading: string, text: string | undefined) => blocks(`## ${heading}`, text?.trimEnd());

export interface EpicPage extends PageFields {
  number: number;
  goal?: string;
  context?: string;
  sequence?: string;
  references?: string;
}

export function epicPage(epic: EpicPage): string {
  return page([`epic: "${twoDigits(epic.number)}"`, `status: ${epic.status}`], epic, [
    part('Goal', epic.goal),
    part('Shared Context', epic.context),
    part('Story Sequence', epic.sequence),
    part('References', epic.references),
  ]);
}

export interface StoryPage extends PageFields {
  type: string;
  folder: string;
  /** These are Markdown. `rest` has headings of its own. */
  userStory?: string;
  criteria?: string;
  notes?: string;
  rest?: string;
  coverage?: Record<string, string[]>;
}

export function storyPage(story: StoryPage): string {
  const { userStory = '', coverage = {} } = story;
  return page([`type: ${story.type}`, `status: ${story.status}`, `epic: ${quoted(story.folder)}`], story, [
    story.type === 'task'
      ? userStory
      : ['<!-- USER_STORY_START -->', userStory, '<!-- USER_STORY_END -->'].filter(Boolean).join('\n'),
    part('Acceptance Criteria', story.criteria),
    part('Technical Notes', story.notes),
    part('Coverage', list(Object.entries(coverage).map(([name, codes]) => `${name}: ${codes.join(', ')}`))),
    story.rest,
  ]);
}
