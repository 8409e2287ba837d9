import { blocks, list, section } from '../../base/markdown/blocks.js';
import { code, inline, truncate, visible } from '../../base/markdown/escape.js';
import type { Marker } from '../markers/marker.js';
import { KIND_LABELS, type Label } from '../tickets/names.js';
import { identityOf } from '../tickets/ticket.js';
import { plannedStories, type Hints, type Plan, type PlannedStory, type PlannedTask } from './plan.js';

/** A ticket that a plan calls for. */
export interface Draft {
  identity: string;
  /** The identity of the ticket above it. Absent under the Epic. */
  parent: string | undefined;
  marker: Omit<Marker<'ticket'>, 'epic'>;
  title: string;
  /** As its author wrote it, not yet made safe to post. */
  text: string;
  labels: Label[];
  hints: Hints;
  /** The identities of the Stories that it waits for. */
  after: string[];
  /** Set if the plan gives the ticket as done or cancelled. */
  status?: PlannedStory['status'];
}

export function storyIdentity(key: string): string {
  return identityOf({ kind: 'story', key });
}

/**
 * The key of a placeholder, which gets no ticket. A plan needs a Feature above each Story and a Task below
 * it, and people may give none.
 */
export function standInKey(number: number): string {
  return `epicline-stand-in-${number}`;
}

export const isReal = ({ key }: { key: string }) => !/^epicline-stand-in-\d+$/.test(key);

/** The status of a Feature or a document: done or cancelled only when all its Stories are. */
export function statusOfAll(stories: PlannedStory[]): Draft['status'] {
  if (stories.length === 0 || stories.some(({ status }) => !status)) return undefined;
  return stories.some(({ status }) => status === 'done') ? 'done' : 'cancelled';
}

/** The change that closes a ticket with this status. */
export function closing(status: Draft['status']) {
  return { state: 'closed', state_reason: status === 'done' ? 'completed' : 'not_planned' } as const;
}

function hintsOf(...path: Hints[]): Hints {
  return {
    labels: path.flatMap(({ labels = [] }) => labels),
    assignee: path.findLast(({ assignee }) => assignee !== undefined)?.assignee,
    milestone: path.findLast(({ milestone }) => milestone !== undefined)?.milestone,
  };
}

function draft(marker: Draft['marker'], title: string, text: string, more: Partial<Draft>): Draft {
  const isRisky = [marker, ...(marker.tasks ?? [])].some(({ risk }) => risk === 'high');
  return {
    identity: identityOf(marker),
    parent: undefined,
    marker,
    title: visible(title).replaceAll('\n', ' '),
    text: visible(text).trim(),
    labels: [KIND_LABELS[marker.kind], ...(isRisky ? (['risk::high'] as const) : [])],
    hints: {},
    after: [],
    ...more,
  };
}

/** A section with a bold label, since a heading would look too large inside a list item. */
const smallSection = (heading: string, content: string) => content && `**${heading}**\n\n${content}`;

/** Stands above a Task's own criteria in a Markdown plan. */
export const TASK_CRITERIA = '**Acceptance criteria**';

function taskText(
  { instructions, acceptance = [], subtasks, files, risk, risk_reason = '' }: PlannedTask,
  part = smallSection,
) {
  return blocks(
    instructions,
    part('Acceptance criteria', list(acceptance)),
    part(
      'Subtasks',
      list(subtasks.map((subtask) => (subtask.startsWith('[x] ') ? subtask : `[ ] ${subtask}`))),
    ),
    part('Files', list(files.map(code))),
    risk === 'high' && part('Risk', risk_reason),
  );
}

const traitsOf = ({ key, persona, tier, risk }: PlannedTask) => ({ key, persona, tier, risk });

function storyDrafts(story: PlannedStory, parent: string | undefined, above: Hints[], checklist: boolean) {
  const { key, title, type, user_story, acceptance, covers, priority, depends_on, status } = story;
  const tasks = story.tasks.filter(isReal);
  // Every box in a checklist is built, ticked or not, so an open Story leaves out its finished Tasks.
  const [boxes, issues] = checklist ? [tasks.filter((task) => status ?? !task.status), []] : [[], tasks];
  const text = blocks(
    user_story,
    section('Acceptance criteria', list(acceptance)),
    section('Covers', covers.join(', ')),
    section('Priority', priority),
    section(
      'Tasks',
      list(boxes.map((task) => blocks(`[ ] **${inline(task.title)}** (${code(task.key)})`, taskText(task)))),
    ),
  );
  return [
    draft({ kind: 'story', key, type, ...(checklist && { tasks: boxes.map(traitsOf) }) }, title, text, {
      parent,
      hints: hintsOf(...above, story),
      after: [...new Set(depends_on)].map(storyIdentity),
      status,
    }),
    ...issues.map((task) =>
      draft({ kind: 'task', ...traitsOf(task) }, task.title, taskText(task, section), {
        parent: storyIdentity(key),
        hints: hintsOf(...above, story, task),
        status: task.status ?? status,
      }),
    ),
  ];
}

/** The PRD as its ticket shows it. */
export function prdText({ prd, requirements, open_questions = [] }: Plan): string {
  const built = requirements.filter(({ evidence }) => evidence?.length);
  const unasked = open_questions
    .map(({ question }) => question)
    .filter((question) => !prd.includes(question));
  return blocks(
    prd,
    section('Open questions', list(unasked)),
    section('Requirements', list(requirements.map((each) => `**${each.code}** ${each.text}`))),
    section(
      'Already built',
      list(built.map((each) => `**${each.code}** ${each.evidence?.map(code).join(', ')}`)),
    ),
  );
}

const ADDENDUM = '## Addendum to the PRD';

/** The addendum follows the Tech Spec. In the PRD's ticket, its headings could be taken for the PRD's own. */
export function techSpecText({ tech_spec, addendum }: Plan): string {
  return addendum?.trim() ? blocks(tech_spec, ADDENDUM, addendum) : tech_spec;
}

export function splitTechSpec(text: string): Pick<Plan, 'tech_spec' | 'addendum'> {
  const start = text.search(new RegExp(`^${ADDENDUM}\\s*$`, 'm'));
  if (start < 0) return { tech_spec: text, addendum: undefined };
  return { tech_spec: text.slice(0, start).trimEnd(), addendum: text.slice(start + ADDENDUM.length).trim() };
}

/**
 * Each parent comes before its children, and a document that the plan leaves out gets no ticket. Stored entries
 * list issue numbers in this order, so it must not change.
 */
export function draftsOf(plan: Plan, epicTitle: string, checklist = false): Draft[] {
  const whole = { hints: hintsOf(plan), status: statusOfAll(plannedStories(plan)) };
  const documents = [
    draft({ kind: 'prd', key: 'prd' }, truncate(`PRD: ${epicTitle}`, 256), prdText(plan), whole),
    draft(
      { kind: 'tech-spec', key: 'tech-spec' },
      truncate(`Tech Spec: ${epicTitle}`, 256),
      techSpecText(plan),
      whole,
    ),
  ];
  const features = plan.features.flatMap((feature) => {
    const { key, title, stories } = feature;
    const text = list(stories.map((story) => story.title));
    const own = isReal(feature)
      ? [
          draft({ kind: 'feature', key }, title, text, {
            hints: hintsOf(plan, feature),
            status: statusOfAll(stories),
          }),
        ]
      : [];
    return [
      ...own,
      ...stories.flatMap((story) => storyDrafts(story, own[0]?.identity, [plan, feature], checklist)),
    ];
  });
  return [...documents.filter(({ text }) => text), ...features];
}
