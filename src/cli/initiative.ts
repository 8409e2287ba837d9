import { resolve } from 'node:path';
import { count } from '../base/markdown/blocks.js';
import { oneLine } from '../base/markdown/escape.js';
import {
  addEpic,
  addStory,
  createTree,
  deriveDependencies,
  Edit,
  findEpic,
  findStory,
  mendCoverage,
  mergeEpics,
  migrated,
  moveStory,
  refineStory,
  rename,
  renumberEpic,
  splitEpic,
  treeFromPrd,
  treeFromSpec,
  type Change,
  type Draft,
  type Target,
} from '../bmad/edit/index.js';
import { STORY_TYPES } from '../domain/tickets/names.js';
import { readInventory } from '../plan-formats/formats/bmad-v7/inventory.js';
import { coverageMap, coverageText, problemLine, readPlanning } from '../plan-formats/index.js';
import { UsageError, type Flags } from './flags.js';
import { INITIATIVE } from './initiative-usage.js';
import type { Printed } from './print.js';

type Command = (flags: Flags, subject: string, target: Target) => Printed | Promise<Printed>;

function number(flags: Flags): number | undefined {
  const text = flags.optional('nn');
  if (text !== undefined && !/^\d{1,6}$/.test(text))
    throw new UsageError(`--nn is "${text}", which is not a number.`);
  return text === undefined ? undefined : Number(text);
}

function names(text = ''): string[] {
  return text
    .split(',')
    .map((name) => name.trim())
    .filter(Boolean);
}

function needOne(flags: Flags, ...options: string[]): void {
  if (!options.some((name) => flags.has(name)))
    throw new UsageError(`Give ${options.map((name) => `--${name}`).join(' or ')}.`);
}

function naming(flags: Flags) {
  needOne(flags, 'title', 'slug');
  const [title, slug] = [flags.optional('title'), flags.optional('slug')];
  if (title !== undefined && !oneLine(title)) throw new UsageError('--title is empty.');
  return { title, slug };
}

function addition(flags: Flags) {
  return {
    title: flags.text('title'),
    slug: naming(flags).slug,
    number: number(flags),
    dependsOn: names(flags.optional('depends-on')),
  };
}

function changeLines(changes: Change[], { dryRun }: Target): string[] {
  return [
    ...changes.map(({ action, path, from }) => `${action} ${from === undefined ? '' : `${from} → `}${path}`),
    `${count(changes.length, 'change')}${dryRun ? ', none written in this dry run' : ''}.`,
  ];
}

/** Writes the edit. `lines` and `fields` say what an agent had to do with it. */
function committed(edit: Edit, lines: string[] = [], fields: object = {}): Printed {
  const changes = edit.commit();
  return {
    json: { dry_run: edit.target.dryRun, changes, ...fields },
    text: [...lines, ...changeLines(changes, edit.target)].join('\n'),
  };
}

function editing(change: (draft: Draft, subject: string, flags: Flags) => unknown): Command {
  return (flags, subject, target) => {
    const edit = new Edit(target);
    change(edit.draft, subject, flags);
    return committed(edit);
  };
}

function showCreated(
  created: Awaited<ReturnType<typeof createTree>>,
  target: Target,
  warnings: string[] = [],
): Printed {
  const lines = [
    ...warnings,
    ...created.validation.findings.map(problemLine),
    ...changeLines(created.changes, target),
  ];
  // As with `validate`, scripts written for BMAD's own expect JSON from a pipe.
  return {
    json: { ...created, warnings, dry_run: target.dryRun },
    text: process.stdout.isTTY ? lines.join('\n') : undefined,
    failed: created.exit_code > 0,
  };
}

const COMMANDS: Record<keyof typeof INITIATIVE, Command> = {
  async generate(_, path, target) {
    if (/\.(?:md|markdown|txt)$/i.test(path))
      return showCreated(await createTree(target, await treeFromPrd(target, path)), target);
    const spec = treeFromSpec(resolve(path));
    if (spec.faults)
      return { json: { error: 'invalid spec', details: spec.faults }, text: undefined, failed: true };
    return showCreated(await createTree(target, spec.value), target);
  },
  async migrate(_, path, target) {
    const tree = migrated(readPlanning(path));
    return showCreated(await createTree(target, tree), target, tree.warnings);
  },
  'add-epic': editing((draft, _, flags) =>
    addEpic(draft, { ...addition(flags), goal: flags.optional('goal') }),
  ),
  'rename-epic': editing((draft, epic, flags) => rename(findEpic(draft, epic), naming(flags))),
  'renumber-epic': editing((draft, epic, flags) =>
    renumberEpic(draft, epic, number(flags) ?? Number(flags.text('nn'))),
  ),
  'split-epic': editing((draft, epic, flags) =>
    splitEpic(draft, epic, names(flags.text('stories')), addition(flags)),
  ),
  'merge-epics': editing((draft, epic, flags) => mergeEpics(draft, epic, flags.text('into'))),
  'add-story': editing((draft, epic, flags) =>
    addStory(draft, epic, { ...addition(flags), type: flags.optionalChoice('type', STORY_TYPES) }),
  ),
  'rename-story': editing((draft, story, flags) => rename(findStory(draft, story)[1], naming(flags))),
  'move-story': editing((draft, story, flags) => {
    needOne(flags, 'into', 'nn');
    moveStory(draft, story, { epic: flags.optional('into'), number: number(flags) });
  }),
  async 'refine-story'(flags, story, target) {
    const edit = new Edit(target);
    const proposal = await refineStory(edit, story, flags.optional('change'));
    const { summary, rewordings, new_criteria } = proposal;
    const lines = [
      summary,
      ...rewordings.map((each) => `Reworded "${each.old}" to "${each.new}"`),
      ...new_criteria.map(({ text }) => `New criterion: ${text}`),
    ];
    return committed(edit, lines.map(oneLine), { proposal });
  },
  async 'derive-deps'(_, __, target) {
    const edit = new Edit(target);
    const proposal = await deriveDependencies(edit);
    const reasons = [...proposal.epics, ...proposal.stories].map(
      ({ name, depends_on, reason }) =>
        `${name} depends on ${depends_on.join(', ') || 'nothing'}: ${oneLine(reason)}`,
    );
    return committed(edit, reasons, { proposal });
  },
  async coverage(flags, _, target) {
    const path = flags.optional('inventory');
    const inventory = path === undefined ? undefined : readInventory(resolve(path), path);
    if (flags.has('fix')) {
      const edit = new Edit(target);
      const covered = await mendCoverage(edit, inventory);
      const line =
        covered.length > 0 ? `Covered ${covered.join(', ')}.` : 'Every requirement is covered already.';
      return committed(edit, [line], { covered });
    }
    const planning = readPlanning(target.store ?? '.');
    const map = coverageMap({ ...planning, requirements: inventory ?? planning.requirements });
    return { json: map, text: coverageText(map) };
  },
};

const flagsIn = (synopsis: string): string[] => synopsis.match(/(?<=--)[a-z-]+/g) ?? [];

function isCommand(name: string): name is keyof typeof INITIATIVE {
  return Object.hasOwn(INITIATIVE, name);
}

export async function run(flags: Flags): Promise<Printed> {
  const [name = '', ...words] = flags.words;
  if (!isCommand(name))
    throw new UsageError(name ? `There is no command "initiative ${name}".` : 'Name a command.');
  const synopsis = INITIATIVE[name];
  const foreign = Object.values(INITIATIVE)
    .flatMap(flagsIn)
    .find((flag) => flags.has(flag) && !flagsIn(synopsis).includes(flag));
  if (foreign) throw new UsageError(`${name} takes no --${foreign}.`);
  if (words.length !== Number(/^[A-Z]/.test(synopsis)))
    throw new UsageError(`Write it as: initiative ${name} ${synopsis}`);
  const target = {
    folder: process.cwd(),
    store: flags.optional('initiative-store'),
    dryRun: flags.has('dry-run'),
  };
  return COMMANDS[name](flags, words[0] ?? '', target);
}
