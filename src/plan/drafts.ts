import { blocks, list, section } from '../markdown/blocks.js';
import { code, prose, truncate } from '../markdown/escape.js';
import { MAX_BODY, type Marker } from '../model/marker.js';
import { KIND_LABELS, type Label } from '../model/names.js';
import { planFaults, type Plan, type PlannedStory, type PlannedTask } from '../model/plan.js';

/** A ticket that the plan calls for. */
export interface Draft {
  marker: Omit<Marker<'ticket'>, 'epic'>;
  title: string;
  text: string;
  labels: Label[];
  children: Draft[];
}

/** Leaves room for the marker. */
const MAX_TEXT = MAX_BODY - 500;

function draft(marker: Draft['marker'], title: string, text: string, children: Draft[] = []): Draft {
  const labels: Label[] = [
    KIND_LABELS[marker.kind],
    ...(marker.risk === 'high' ? (['risk::high'] as const) : []),
  ];
  return { marker, title, text: prose(text), labels, children };
}

function taskDraft({ key, title, instructions, subtasks, files, persona, tier, risk }: PlannedTask): Draft {
  const text = blocks(
    instructions,
    section('Subtasks', list(subtasks.map((subtask) => `[ ] ${subtask}`))),
    section('Files', list(files.map(code))),
  );
  return draft({ kind: 'task', key, persona, tier, risk }, title, text);
}

function storyDraft({ key, title, type, user_story, acceptance, covers, tasks }: PlannedStory): Draft {
  const text = blocks(
    user_story,
    section('Acceptance criteria', list(acceptance)),
    section('Covers', covers.join(', ')),
  );
  return draft({ kind: 'story', key, type }, title, text, tasks.map(taskDraft));
}

/** The tickets directly under the Epic. A document that the plan leaves out gets none. */
export function draftsOf(plan: Plan, epicTitle: string): Draft[] {
  const requirements = list(plan.requirements.map((each) => `**${each.code}** ${each.text}`));
  const documents = [
    draft(
      { kind: 'prd', key: 'prd' },
      truncate(`PRD: ${epicTitle}`, 256),
      blocks(plan.prd, section('Requirements', requirements)),
    ),
    draft({ kind: 'tech-spec', key: 'tech-spec' }, truncate(`Tech Spec: ${epicTitle}`, 256), plan.tech_spec),
  ];
  const features = plan.features.map(({ key, title, stories }) =>
    draft(
      { kind: 'feature', key },
      title,
      list(stories.map((story) => story.title)),
      stories.map(storyDraft),
    ),
  );
  return [...documents.filter(({ text }) => text), ...features];
}

function flatten(drafts: Draft[]): Draft[] {
  return drafts.flatMap((each) => [each, ...flatten(each.children)]);
}

/** Everything that would stop the plan halfway through its creation. */
export function faultsOf(plan: Plan): string[] {
  const oversized = flatten(draftsOf(plan, '')).filter(({ text }) => text.length > MAX_TEXT);
  return [
    ...planFaults(plan),
    ...oversized.map(
      ({ marker, text }) => `\`${marker.key}\` has ${text.length} characters, and an issue holds ${MAX_TEXT}`,
    ),
  ];
}
