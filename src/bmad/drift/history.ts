import { groupBy } from '../../base/collections.js';
import { isProse } from '../../base/paths.js';
import { STORY_TRAILER } from '../../domain/tickets/names.js';
import { idKey, splitKey } from '../../plan-formats/index.js';
import type { Git } from '../../systems/git/git.js';

export interface Commit {
  id: string;
  subject: string;
}

/** The last that was seen of a path. Without `to`, the commit deleted it. */
export interface Departure {
  path: string;
  commit: string;
  to: string | undefined;
}

export interface History {
  /** False in a shallow or very long history, whose silence means nothing. */
  isWhole: boolean;
  /** By `idKey`, newest first: the commits that name a story and change more than text and plans. */
  commits: Map<string, Commit[]>;
  departures: Map<string, Departure>;
}

const MAX_COMMITS = 20_000;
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

/** Reads the history of `head` in one pass. `plans` are the planning files, whose changes are no work. */
export async function readHistory(git: Git, head: string | undefined, plans: Set<string>): Promise<History> {
  const departures = new Map<string, Departure>();
  if (!head) return { isWhole: true, commits: new Map(), departures };
  const isShallow = (await git.run(['rev-parse', '--is-shallow-repository'])) === 'true';
  const log = await git.bytes([
    'log',
    '-z',
    '--no-show-signature',
    '--name-status',
    '--find-renames',
    '--diff-merges=first-parent',
    `--max-count=${MAX_COMMITS}`,
    `--format=%x00%x01%h%x00%s%x00%(trailers:key=${STORY_TRAILER},valueonly,separator=%x2C)`,
    head,
    '--',
  ]);
  const records = log.toString().split('\0\x01').slice(1);
  const reverted = new Set<string>();
  const work = records.flatMap((record) => {
    const [id = '', subject = '', trailers = '', ...fields] = record.split('\0');
    let isWork = false;
    for (let at = 0; fields[at]?.trim(); at += 2) {
      const [change = '', path = ''] = [fields[at]?.trim(), fields[at + 1]];
      const to = change.startsWith('R') ? fields[++at + 1] : undefined;
      if ((to ?? change === 'D') && !departures.has(path)) departures.set(path, { path, commit: id, to });
      isWork ||= !isProse(path) && !plans.has(path);
    }
    const [, undone] = /^Revert "(.*)"/.exec(subject) ?? [];
    if (undone) reverted.add(undone);
    if (!isWork || undone || reverted.has(subject)) return [];
    return storiesIn(subject, trailers).map((story) => ({ story, commit: { id, subject } }));
  });
  const byStory = [...groupBy(work, ({ story }) => story)];
  return {
    isWhole: !isShallow && records.length < MAX_COMMITS,
    commits: new Map(byStory.map(([story, own]) => [story, own.map(({ commit }) => commit)])),
    departures,
  };
}
