import { basename, join } from 'node:path';
import { blocks } from '../../base/markdown/blocks.js';
import { unformatted, type Line } from '../../base/markdown/parse.js';
import { sectionAt, withHeadings } from '../../base/markdown/sections.js';
import { isContent } from '../../domain/story-text/sections.js';
import { bareStory, planningOf, type EpicRead, type Requirement, type Story } from '../model.js';
import { Store } from '../store.js';
import type { Document } from '../story/document.js';
import { tasksIn } from '../story/tasks.js';
import { slugOf } from './bmad-v7/pages.js';
import {
  featureEpic,
  FeatureFolder,
  findFeatures,
  nestedByNumber,
  progressOf,
  proseOf,
  titleFromName,
  titleIn,
  warnIfNoTasks,
  type FeatureLayout,
} from './feature-folders.js';
import type { PlanFormat } from './format.js';

const LAYOUT: FeatureLayout = {
  homes: ['openspec/changes', 'changes', '.'].flatMap((home) => [`${home}/archive`, home]),
  files: ['proposal', 'design', 'tasks'],
  isFeature(folder) {
    const hasWork = folder.has('tasks') || folder.subfolders('specs').length > 0;
    const isInPlace = /\/openspec\/changes\/(?:archive\/)?[^/]+$/.test(folder.location);
    return isInPlace ? hasWork || folder.has('proposal') : hasWork && folder.has('proposal');
  },
};

const GENERAL_TITLE = /^(?:(?:change )?proposal|change|提案|变更|變更)\s*(?:[:：–—-]|$)/i;
const REQUIREMENT = /^(?:Requirement|需求|要件)(?: [\w.-]+)?\s*[:：]\s*(.+)/i;
const SCENARIO = /^(?:Scenario|[场場]景|シナリオ)(?: [\w.-]+)?\s*[:：]\s*/i;
const WAITS = /\b(?:depends on|dependenc(?:y|ies)|requires|prerequisites?|blocked by|builds on)\b|依[赖賴]/i;

interface Specified extends Requirement {
  criteria: string[];
}

const plainLines = (lines: Line[]) => lines.filter(isContent).map(({ text }) => unformatted(text));

/** Requirements have names and no codes, so each gets `capability/name`. Its scenarios are the criteria. */
function requirementsIn(capability: string, { path, lines }: Document): Specified[] {
  const isScenario = ({ text, item }: Line) => !item && SCENARIO.test(unformatted(text));
  return [...withHeadings(lines)].flatMap(([line, above, index]) => {
    const name = line.level > 0 ? REQUIREMENT.exec(unformatted(line.text))?.[1] : undefined;
    if (!name) return [];
    const own = sectionAt(
      lines,
      index,
      (next) => next.level > 0 && next.level <= line.level && !isScenario(next),
    );
    const starts = own.flatMap((each, at) => (isScenario(each) ? at : []));
    const scenarios = starts.map((start, at) => plainLines(own.slice(start, starts[at + 1])).join('\n'));
    const statement = plainLines(own.slice(0, starts[0])).join(' ');
    const isRemoved = above.some(({ text }) => /^\W*REMOVED\b/i.test(text));
    const text = [isRemoved && 'Removed', name, statement].filter(Boolean).join(': ');
    return {
      code: `${capability}/${slugOf(name, 'requirement', Infinity)}`,
      text,
      place: { path, line: line.number },
      criteria:
        isRemoved || scenarios.length === 0 ? [text] : scenarios.map((each) => each.replace(SCENARIO, '')),
    };
  });
}

/** The spec.md of each capability. Capabilities may be grouped in folders. */
function specsIn(folder: FeatureFolder, home = 'specs', depth = 3): { capability: string; spec: Document }[] {
  return folder.subfolders(home).flatMap((inner) => {
    const spec = inner.document('spec');
    const nested = depth > 1 ? specsIn(inner, '.', depth - 1) : [];
    return [
      ...(spec ? [{ capability: inner.name, spec }] : []),
      ...nested.map((each) => ({ ...each, capability: `${inner.name}/${each.capability}` })),
    ];
  });
}

/** An archived change keeps its id. Only its folder gets a date. */
const idOf = ({ name }: FeatureFolder) => name.replace(/^\d{4}-\d\d-\d\d-/, '');

/** The other changes that a proposal names where it speaks of dependencies. */
function changesAwaited(proposal: Document | undefined, others: string[]): string[] {
  const words = [...withHeadings(proposal?.lines ?? [])]
    .filter(([{ text }, above]) => WAITS.test(text) || WAITS.test(above.at(-1)?.text ?? ''))
    .flatMap(
      ([{ text }]) =>
        text.replace(/\b(?:no|not|independent|blocks|enables|required by)\b.*/i, '').match(/[\w-]+/g) ?? [],
    );
  return others.filter((id) => words.includes(id));
}

/** Nothing links a task to a requirement, so a change is one story. */
function readChange(folder: FeatureFolder, id: string, others: string[]): EpicRead {
  const proposal = folder.document('proposal');
  const checklist = folder.document('tasks');
  const specs = specsIn(folder);
  const requirements = specs.flatMap(({ capability, spec }) => requirementsIn(capability, spec));
  const { tasks, rest } = tasksIn(checklist?.lines ?? []);
  warnIfNoTasks(folder.store, checklist, tasks);

  const title = titleIn(proposal, GENERAL_TITLE) || titleFromName(idOf(folder));
  const place = { path: (proposal ?? checklist ?? folder).path, line: 1 };
  const awaited = changesAwaited(proposal, others);
  const story: Story = {
    ...bareStory(`${id}.1`, title, place),
    ...progressOf(tasks, { path: checklist?.path ?? place.path, line: 1 }),
    ...(/\/archive\/[^/]+$/.test(folder.location) && { status: 'done' }),
    type: requirements.length > 0 ? 'feature' : 'task',
    brief: blocks(proseOf(proposal?.lines ?? []), proseOf(rest)),
    body: proposal?.text ?? '',
    criteria: requirements.flatMap(({ criteria }) => criteria),
    covers: [...new Set(requirements.map(({ code }) => code))],
    dependsOn: awaited.map((other) => `${other}.1`),
    tasks: nestedByNumber(tasks),
    tasksPath: checklist?.path,
  };
  const epic = {
    ...featureEpic(id, title, place, [story]),
    body: blocks(story.brief, ...specs.map(({ spec }) => proseOf(spec.lines))),
    design: folder.text('design'),
    dependsOn: awaited,
  };
  return { epic, requirements: requirements.map(({ code, text, place: at }) => ({ code, text, place: at })) };
}

/** A capability's spec.md stands for the change that holds it. */
function findChanges(store: Store, file: string | undefined): FeatureFolder[] {
  const isSpec = file !== undefined && basename(file).toLowerCase() === 'spec.md';
  if (!isSpec) return findFeatures(store, file, LAYOUT);
  if (!/\/specs\/[^/]+$/.test(new FeatureFolder(store, store.root).location)) return [];
  return findFeatures(new Store(store.base, join(store.root, '..', '..')), 'proposal.md', LAYOUT);
}

/** `openspec/specs/` describes what is built already. It is read only where no change is left. */
function builtRequirements(store: Store, file: string | undefined): Requirement[] {
  const root = new FeatureFolder(store, store.root);
  const home =
    root.name === 'openspec' ? 'specs' : /\/openspec\/specs$/.test(root.location) ? '.' : 'openspec/specs';
  const own = /\/openspec\/specs\/./.test(root.location) ? root.document('spec') : undefined;
  const specs = own ? [{ capability: root.name, spec: own }] : file === undefined ? specsIn(root, home) : [];
  return specs.flatMap(({ capability, spec }) => requirementsIn(capability, spec));
}

/** `openspec/changes/ID/`, and the finished ones in `archive/`. A change is an epic. */
export const openSpec: PlanFormat = {
  title: 'OpenSpec',
  recognises: (store, file) =>
    findChanges(store, file).length > 0 || builtRequirements(store, file).length > 0,
  read(store, file) {
    const changes = findChanges(store, file);
    if (changes.length === 0)
      return { ...planningOf('openspec', []), requirements: builtRequirements(store, file) };
    // An id may be used again after its change was archived. The older one then keeps its date.
    const ids = changes.map((change, index) =>
      changes.slice(index + 1).some((later) => idOf(later) === idOf(change)) ? change.name : idOf(change),
    );
    const read = changes.map((change, index) =>
      readChange(change, ids[index] ?? '', ids.toSpliced(index, 1)),
    );
    return planningOf('openspec', read);
  },
};
