import { realpathSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { readPlanning, requireEditable, type Story } from '../../plan-formats/index.js';
import { formatterIn } from '../../steps/runtime/conventions/formatter.js';
import { Git } from '../../systems/git/git.js';
import { backfillDrafts } from './backfill.js';
import { boxCorrectionsFor, correctedFiles, correctionsFor, type Correction } from './corrections.js';
import type { AgentAccess } from './criteria.js';
import type { Result } from './evidence.js';
import { compareWithCode } from './compare.js';
import { statusFindings, unitFinding, workFindings } from './findings.js';
import { supportFor } from './status.js';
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
  const { compared, notes, unaccounted } = await compareWithCode(git, planning, request.epic, request.agent);
  const weighed = compared.map(({ story, evidence: found, isNeverCommitted }) => {
    const boxes = fix ? boxCorrectionsFor(story, found.tasks) : [];
    const tickOf = new Map(boxes.map(({ line, ticked }) => [line, ticked]));
    const tasks = found.tasks.map((task) => ({ ...task, ticked: tickOf.get(task.line) ?? task.ticked }));
    // The status goes by the corrected boxes, so that a second run finds nothing more to change.
    const support = supportFor(story, { ...found, tasks }, isNeverCommitted);
    return { story, boxes, support, evidence: dryRun ? found : { ...found, tasks } };
  });
  const boxes = weighed.flatMap((each) => each.boxes);

  const corrections = weighed.flatMap(({ story, support }) =>
    (fix ? correctionsFor(story, support) : []).map((correction): [Story, Correction] => [story, correction]),
  );
  const changed = await correctedFiles(git.folder, planning, corrections, boxes);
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
    ...weighed.flatMap(({ story, evidence, support }) => [
      ...workFindings(story, evidence),
      ...(settled.has(story) ? [] : statusFindings(story, support)),
    ]),
    ...unaccounted.map(unitFinding),
  ].sort((a, b) => a.level.localeCompare(b.level));
  const errors = findings.filter(({ level }) => level === 'error').length;
  const ticked: Record<Result, number> = { verified: 0, partial: 0, missing: 0, unchecked: 0 };
  for (const task of weighed.flatMap(({ evidence }) => evidence.tasks))
    if (task.ticked) ticked[task.result]++;
  return {
    summary: { errors, warnings: findings.length - errors, stories: weighed.length, ticked },
    findings,
    stories: weighed.map(({ story: { id, title, status, file, place }, evidence, support }) => ({
      id,
      title,
      path: (file ?? place).path,
      status,
      ...support,
      ...evidence,
    })),
    unaccounted,
    fixed: corrections.map(([, correction]) => correction),
    boxes,
    drafts: [...drafts].map(([path, text]) => ({ path, text })),
    notes,
    dry_run: dryRun,
  };
}

export type Drift = Awaited<ReturnType<typeof checkDrift>>;
