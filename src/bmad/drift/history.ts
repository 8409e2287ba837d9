import { groupBy } from '../../base/collections.js';
import { messageOf } from '../../base/errors.js';
import { oneLine } from '../../base/markdown/escape.js';
import { isProse, isSource } from '../../base/paths.js';
import { STORY_TRAILER } from '../../domain/tickets/names.js';
import { idKey, splitKey } from '../../plan-formats/index.js';
import type { Git } from '../../systems/git/git.js';

export interface Commit {
  id: string;
  subject: string;
}

/** How a path left the repository. Without `to`, it was deleted. */
export interface Departure {
  path: string;
  /** Absent if the deletion is not committed yet. */
  commit?: string;
  to?: string;
  /** Work went on without it, in that commit or a later one, or the commit says why it went. */
  isDeliberate?: boolean;
  /** What a deleted file held, once `addLastTexts` has read it. */
  text?: string;
}

export interface History {
  /** False in a shallow or very long history, whose silence means nothing. */
  isWhole: boolean;
  /** Why git could read less than all of it. */
  fault?: string;
  /** By `idKey`, newest first: the commits that name a story and change more than text and plans. */
  commits: Map<string, Commit[]>;
  departures: Map<string, Departure>;
}

const MAX_COMMITS = 20_000;
const CLEAN_UP = /\b(?:old|legacy|unused|dead|obsolete|deprecated|clean ?up|replaced?|superseded)\b/i;
const ID = String.raw`\d{1,3}[a-z]?(?:[.-]\d{1,3}[a-z]?){1,2}(?![a-z\d]|\.\d)`;
/** A bare number is more often a version than a story. */
const NAMED = new RegExp(
  String.raw`(?<=\bstor(?:y|ies)[\s:#/_-]*(?:${ID}(?:, | and | & ))*)${ID}|(?<=^\w+\(|^\[|\b(?:feat|feature)/)${ID}|^${ID}(?=:|-[a-z])`,
  'gi',
);

function storiesIn(subject: string, trailers: string): string[] {
  const named = [...(subject.match(NAMED) ?? []), ...trailers.split(',').filter(Boolean)];
  return [...new Set(named.map((name) => idKey(splitKey(name.trim())?.id ?? name.trim())))];
}

/** Git reads old contents to find renames with changes, and a partial clone may lack them. Exact renames need none. */
async function readLog(git: Git, head: string): Promise<{ log: string; fault?: string }> {
  const logWith = (renames: string) =>
    git.bytes([
      'log',
      '-z',
      '--no-show-signature',
      '--name-status',
      renames,
      '--diff-merges=first-parent',
      `--max-count=${MAX_COMMITS}`,
      `--format=%x00%x01%h%x00%s%x00%(trailers:key=${STORY_TRAILER},valueonly,separator=%x2C)`,
      head,
      '--',
    ]);
  try {
    return { log: (await logWith('--find-renames')).toString() };
  } catch (error) {
    const log = await logWith('--find-renames=100%').catch(() => '');
    return { log: log.toString(), fault: oneLine(messageOf(error)) };
  }
}

function changesIn(fields: string[]): { kind: string; path: string; to: string | undefined }[] {
  const changes = [];
  for (let at = 0; fields[at]?.trim(); at += 2) {
    const [kind = '', path = ''] = [fields[at]?.trim(), fields[at + 1]];
    changes.push({ kind, path, to: kind.startsWith('R') ? fields[++at + 1] : undefined });
  }
  return changes;
}

/** Reads the history of `head` in one pass. `plans` are the planning files, whose changes are no work. */
export async function readHistory(git: Git, head: string | undefined, plans: Set<string>): Promise<History> {
  const departures = new Map<string, Departure>();
  if (!head) return { isWhole: true, commits: new Map(), departures };
  const isShallow = (await git.run(['rev-parse', '--is-shallow-repository'])) === 'true';
  const { log, fault } = await readLog(git, head);
  const records = log.split('\0\x01').slice(1);
  let hasLaterWork = false;
  const reverted = new Set<string>();
  const work = records.flatMap((record) => {
    const [id = '', subject = '', trailers = '', ...fields] = record.split('\0');
    const changes = changesIn(fields);
    const worked = changes.filter(({ path }) => !isProse(path) && !plans.has(path));
    const stories = storiesIn(subject, trailers);
    hasLaterWork ||= worked.some(({ kind }) => kind !== 'D');
    const isDeliberate = hasLaterWork || stories.length > 0 || CLEAN_UP.test(subject);
    for (const { kind, path, to } of changes)
      if ((to ?? kind === 'D') && !departures.has(path))
        departures.set(path, { path, commit: id, to, isDeliberate });

    const [, undone] = /^Revert "(.*)"/.exec(subject) ?? [];
    if (undone) reverted.add(undone);
    if (worked.length === 0 || undone || reverted.has(subject)) return [];
    return stories.map((story) => ({ story, commit: { id, subject } }));
  });
  const byStory = [...groupBy(work, ({ story }) => story)];
  return {
    fault,
    isWhole: !isShallow && !fault && records.length < MAX_COMMITS,
    commits: new Map(byStory.map(([story, own]) => [story, own.map(({ commit }) => commit)])),
    departures,
  };
}

/** Reads what deleted source files last held, with one git process. A content that the clone lacks stays absent. */
export async function addLastTexts(git: Git, departures: Departure[]): Promise<void> {
  const deleted = [...new Set(departures)].filter(
    ({ path, to }) => !to && isSource(path) && !path.includes('\n'),
  );
  if (deleted.length === 0) return;
  const input = deleted.map(({ path, commit }) => `${commit ? `${commit}^` : ''}:${path}\n`).join('');
  const { stdout } = await git.attempt(['cat-file', '--batch=%(objectsize)'], { input });
  let at = 0;
  for (const departure of deleted) {
    const start = stdout.indexOf('\n', at) + 1;
    if (start === 0) return;
    const size = Number(stdout.toString('latin1', at, start));
    if (!Number.isNaN(size)) departure.text = stdout.toString('utf8', start, start + size);
    at = Number.isNaN(size) ? start : start + size + 1;
  }
}
