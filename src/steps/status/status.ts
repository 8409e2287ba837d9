import { plain, truncate } from '../../base/markdown/escape.js';
import type { Halt } from '../../domain/halt.js';
import { doneElsewhere } from '../../domain/plan/packed-plans.js';
import { allOpenAdvice, type GivenAdvice } from '../../domain/state/advice.js';
import type { Attempt, Work } from '../../domain/state/attempt.js';
import { activeHalt } from '../../domain/state/commands.js';
import { epicProgress, type EpicProgress } from '../../domain/state/epic-progress.js';
import { closePurposeOf } from '../../domain/state/epic-requests.js';
import { activePause } from '../../domain/state/pause.js';
import type { Snapshot } from '../../domain/state/snapshot.js';
import { spentOn } from '../../domain/state/spend.js';
import type { StoryProgress } from '../../domain/state/story-progress.js';
import { entriesFor, issueOf, lineage, tasksOf } from '../../domain/tickets/ticket.js';
import type { Usage } from '../../domain/usage.js';
import { nextForIssue, nextStep, whilePaused } from './next.js';

/** An Epic's progress, as `epicline status --json` prints it. */
export interface Status {
  /** The number of the Epic, or of the single issue. */
  epic: number;
  /** Present for a single issue, which is also the one entry of `stories`. */
  single?: true;
  title: string;
  stage: EpicProgress['stage'];
  /** The one thing that a person should do next. */
  next: string;
  /** Present while the work waits for a limit of its model: when that resets. */
  paused_until?: string;
  stories: {
    number: number;
    key: string;
    title: string;
    stage: StoryProgress['stage'];
    tasks: number;
    tasks_built: number;
    pull_request: number | null;
    /** The Task that waits for `/sprint-approve`. */
    awaits_approval: number | null;
    /** The Stories of this Epic that must merge first. */
    blocked_by: number[];
  }[];
  /** `run` is the id of the workflow run, where it is known. */
  running: { ticket: number; work: string; attempt: string; started: string; local: boolean; run?: number }[];
  /** The open findings that do not block. Absent if there are none. */
  advice?: Pick<GivenAdvice, 'ticket' | 'id' | 'severity' | 'file_line' | 'summary' | 'suggested_fix'>[];
  spend: Usage;
  halts: (Halt & { ticket: number; story: string | null })[];
  version: string | null;
  pull_request: number | null;
  release_url: string | null;
}

export function describeWork(work: Work): string {
  const { step, gate } = work;
  const purpose = closePurposeOf(work);
  if (purpose) return purpose === 'retro' ? 'the retro' : 'adding Stories for fixes';
  if (step === 'gate') return `gate ${gate}`;
  if (step === 'verify') return `gate ${gate} and the review`;
  return { plan: 'planning', execute: 'building', close: 'closing' }[step];
}

/** What an attempt's workflow run is called. Epicline finds the run again by the id in it. */
export function runName({ epic }: Snapshot, attempt: Attempt): string {
  const work = describeWork(attempt).replace(/^./, (letter) => letter.toUpperCase());
  const title = lineage(epic, attempt.ticket).at(-1)?.title ?? '';
  return `${work}: #${attempt.ticket} ${truncate(plain(title), 60)} (${attempt.id})`;
}

/** A Story that is being built has no commit on GitHub yet, so only the ledger tells it from a ready one. */
function shownStage({ ledger }: Snapshot, { story, stage }: StoryProgress): StoryProgress['stage'] {
  return stage === 'ready' && ledger.attempts.some(({ ticket }) => ticket === story.number)
    ? 'building'
    : stage;
}

function runningOf(attempt: Attempt): Status['running'][number] {
  const { ticket, id, started, local, run } = attempt;
  return { ticket, work: describeWork(attempt), attempt: id, started, local, run };
}

export function statusOf(snapshot: Snapshot, progress = epicProgress(snapshot)): Status {
  const { epic, ledger } = snapshot;
  const version = entriesFor(epic, 'release').at(-1)?.version || null;
  const numbers = new Map(progress.stories.map(({ story }) => [story.id, story.number]));
  const single = progress.stories.find(({ story }) => story.single);
  const advice = allOpenAdvice(snapshot, progress.stories).map(
    ({ ticket, id, severity, file_line, summary, suggested_fix }) => ({
      ticket,
      id,
      severity,
      file_line,
      summary,
      suggested_fix,
    }),
  );
  const imported = doneElsewhere(epic);
  const next = single ? nextForIssue(snapshot, progress, single) : nextStep(epic, progress);
  // A failed sync does not stop the Stories that it does not touch.
  const besideStories = progress.stage === 'executing' ? activeHalt(epic, epic) : undefined;
  const ownHalt = progress.stage === 'halted' ? progress.halt : besideStories;
  const pause = ['stopped', 'closed', 'halted'].includes(progress.stage) ? undefined : activePause(snapshot);
  return {
    epic: epic.number,
    ...(epic.single && { single: true }),
    title: epic.title,
    stage: progress.stage,
    next: pause ? whilePaused(next, pause.until) : next,
    ...(pause && { paused_until: pause.until }),
    stories: progress.stories.map((each) => ({
      number: each.story.number,
      key: each.story.key,
      title: each.story.title,
      stage: imported.includes(each.story) ? 'done' : shownStage(snapshot, each),
      tasks: tasksOf(each.story).length,
      tasks_built: each.built.length,
      pull_request: each.pull ?? null,
      awaits_approval: each.stage === 'approval' ? issueOf(each.task).number : null,
      blocked_by: each.story.blockers.flatMap(({ id }) => numbers.get(id) ?? []),
    })),
    running: ledger.attempts.map(runningOf),
    ...(advice.length > 0 && { advice }),
    spend: spentOn(epic),
    halts: [
      ...(ownHalt ? [{ ...ownHalt, ticket: epic.number, story: null }] : []),
      ...progress.stories.flatMap((each) =>
        each.stage === 'halted' && !single
          ? [{ ...each.halt, ticket: each.story.number, story: each.story.key }]
          : [],
      ),
    ],
    version,
    pull_request: 'pull' in progress ? progress.pull.number : (single?.pull ?? null),
    release_url: version ? (ledger.released ?? null) : null,
  };
}
