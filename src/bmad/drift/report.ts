import { realpathSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { readPlanning, requireEditable, type Story } from '../../plan-formats/index.js';
import { formatterIn } from '../../steps/runtime/conventions/formatter.js';
import { Git } from '../../systems/git/git.js';
import { backfillDrafts } from './backfill.js';
import { correctedFiles, correctionsFor, type Correction } from './corrections.js';
import type { AgentAccess } from './criteria.js';
import type { Result } from './evidence.js';
import { examine } from './examination.js';
import { statusFindings, unitFinding, workFindings } from './findings.js';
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

/** Checks what the planning files claim against the code, and corrects or adds to them if asked. */
export async function checkDrift(request: DriftRequest) {
  const { store = '.', fix, backfill, dryRun = false } = request;
  const git = await Git.open(request.folder);
  const fromTop = (path: string) => relative(git.folder, resolve(realpathSync(request.folder), path)) || '.';
  const planning = readPlanning(fromTop(store), git.folder);
  if (fix || backfill !== undefined) requireEditable(planning, fix ? '`--fix`' : '`--backfill`');
  const { weighed, notes, unaccounted } = await examine(git, planning, request.epic, request.agent);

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
  for (const [path, text] of drafts) drafts.set(path, await formatterIn(git.folder)(path, text));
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
