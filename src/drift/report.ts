import { realpathSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { Git } from '../git/git.js';
import {
  groupBy,
  idKey,
  problemLine,
  readPlanning,
  storiesOf,
  type Planning,
  type Story,
} from '../initiative/index.js';
import { HaltError } from '../model/halt.js';
import { backfillDrafts } from './backfill.js';
import { correctedFiles, correctionsFor, type Correction } from './corrections.js';
import { recheckCriteria, type AgentAccess } from './criteria.js';
import type { Result } from './evidence.js';
import { statusFindings, unitFinding, workFindings } from './findings.js';
import { readHistory } from './history.js';
import { isFinished, supportFor } from './status.js';
import { Checker } from './tasks.js';
import { unaccountedIn } from './unaccounted.js';
import { refuseExisting, writeAll } from './writing.js';

export interface DriftRequest {
  /** What `store` and `backfill` are relative to. */
  folder: string;
  store?: string;
  epic?: string;
  /** Without it, no agent is asked. */
  agent?: AgentAccess;
  fix?: boolean;
  /** The folder for draft stories. */
  backfill?: string;
  dryRun?: boolean;
}

function chosen(planning: Planning, all: Story[], epic: string | undefined): Story[] {
  const found = planning.epics.find(({ id }) =>
    [epic, /^\d+(?=-\D)/.exec(epic ?? '')?.[0]].some((name) => name && idKey(name) === idKey(id)),
  );
  if (epic === undefined || found) return found?.stories ?? all;
  const known = planning.epics.map(({ id }) => id).join(', ');
  throw new HaltError('bad-input', `There is no epic "${epic}".`, `Give one of ${known}.`);
}

/** Reads the plan, the code and the history, and weighs each story. Paths start at the top of the clone. */
async function examine(git: Git, planning: Planning, { epic, agent }: DriftRequest) {
  const all = [...storiesOf(planning), ...planning.unlistedStories];
  const live = all.filter(({ status }) => status !== 'cancelled');
  const stories = chosen(planning, live, epic).filter(({ status }) => status !== 'cancelled');
  const plans = new Set([
    ...planning.sprintFiles,
    ...planning.prd.map(({ path }) => path),
    ...all.flatMap(({ place, file }) => [place.path, file?.path ?? place.path]),
  ]);
  const head = await git.findCommit('HEAD');
  const history = await readHistory(git, head, plans);
  const checker = await Checker.open(git, history, stories);
  const finished = stories.filter(
    ({ claims, criteria }) => criteria.length > 0 && claims.some(({ status }) => isFinished(status)),
  );
  const asked =
    agent && head && finished.length > 0
      ? await recheckCriteria(git, head, finished, plans, agent)
      : undefined;

  const byId = groupBy(all, ({ id }) => idKey(id));
  const isTelling = history.isWhole && [...byId.keys()].some((id) => history.commits.has(id));
  const weighed = stories.map((story) => {
    const named = history.commits.get(idKey(story.id));
    // A commit cannot say which of two stories with one id it means.
    const commits = (byId.get(idKey(story.id))?.length === 1 && named) || [];
    const signs = { ...checker.check(story), criteria: asked?.criteria.get(story) ?? [], commits };
    return {
      story,
      signs,
      support: supportFor(story, signs, isTelling && !named, story.file ? 'ready' : 'backlog'),
    };
  });
  const followed = weighed.flatMap(({ signs }) =>
    [...signs.tasks, ...signs.files].flatMap(({ evidence }) =>
      evidence.flatMap(({ path, note }) => (note.startsWith('was ') ? path : [])),
    ),
  );
  const notes = [
    ...planning.problems
      .filter(({ level }) => level === 'error')
      .map((problem) => `The plan was read in part: ${problemLine(problem)}.`),
    ...(history.isWhole
      ? []
      : ['Only part of the history was read. In a shallow clone, run `git fetch --unshallow`.']),
    ...(asked?.skipped
      ? [
          `The criteria of ${finished.length - asked.criteria.size} of ${finished.length} finished stories were not re-verified: ${asked.skipped}`,
        ]
      : []),
  ];
  return {
    weighed,
    notes,
    unaccounted: epic === undefined ? unaccountedIn(checker.code, live, followed) : [],
  };
}

/** Checks what the planning files claim against the code, and corrects or adds to them if asked. */
export async function checkDrift(request: DriftRequest) {
  const { store = '.', fix, backfill, dryRun = false } = request;
  const git = await Git.open(request.folder);
  const fromTop = (path: string) => relative(git.folder, resolve(realpathSync(request.folder), path)) || '.';
  const planning = readPlanning(fromTop(store), git.folder);
  const { weighed, notes, unaccounted } = await examine(git, planning, request);

  const corrections = weighed.flatMap(({ story, support }) =>
    (fix ? correctionsFor(story, support) : []).map((correction): [Story, Correction] => [story, correction]),
  );
  const changed = await correctedFiles(git.folder, planning, corrections);
  const drafts = backfillDrafts(
    planning,
    backfill === undefined ? [] : unaccounted,
    fromTop(backfill ?? '.'),
  );
  refuseExisting(git.folder, drafts);
  if (!dryRun) writeAll(git.folder, changed, drafts);

  const settled = new Set(dryRun ? [] : corrections.map(([story]) => story));
  const findings = [
    ...weighed.flatMap(({ story, signs, support }) => [
      ...workFindings(story, signs),
      ...(settled.has(story) ? [] : statusFindings(story, support)),
    ]),
    ...unaccounted.map(unitFinding),
  ].sort((a, b) => a.level.localeCompare(b.level));
  const errors = findings.filter(({ level }) => level === 'error').length;
  const ticked: Record<Result, number> = { verified: 0, partial: 0, missing: 0, unchecked: 0 };
  for (const task of weighed.flatMap(({ signs }) => signs.tasks)) if (task.ticked) ticked[task.result]++;
  return {
    summary: { errors, warnings: findings.length - errors, stories: weighed.length, ticked },
    findings,
    stories: weighed.map(({ story: { id, title, status, file, place }, signs, support }) => ({
      id,
      title,
      path: (file ?? place).path,
      status,
      ...support,
      ...signs,
    })),
    unaccounted,
    fixed: corrections.map(([, correction]) => correction),
    drafts: [...drafts].map(([path, text]) => ({ path, text })),
    notes,
    dry_run: dryRun,
  };
}

export type Drift = Awaited<ReturnType<typeof checkDrift>>;
