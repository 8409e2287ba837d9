import { digest } from '../../../base/text/digest.js';
import type { Config } from '../../../domain/config/config.js';
import type { Decision } from '../../../domain/findings/decisions.js';
import type { FailOn } from '../../../domain/findings/finding.js';
import type { ReviewRecord } from '../../../domain/findings/review-record.js';
import { diff, type ChangedFile } from '../../../systems/git/diff.js';
import type { Git } from '../../../systems/git/git.js';
import { Tree } from '../../../systems/git/tree.js';
import { sortOutFiles, type Skipped } from '../../runtime/diff-reading/skipping.js';

/** What a change is meant to do. */
export interface Brief {
  title: string;
  intent: string | undefined;
  criteria: string[];
  /** Present for a whole Epic: its Tech Spec and its Stories. */
  design?: string;
  /** The Epic's number, if the change is a whole Epic's. */
  epic?: number;
}

/** What is known from earlier reviews of the same pull request or Epic. */
export interface History {
  record: ReviewRecord | undefined;
  decisions: Decision[];
  /** The change came back from an agent that was sent to mend the blocking findings, wherever that took it. */
  reworked: boolean;
}

export const NO_HISTORY: History = { record: undefined, decisions: [], reworked: false };

export interface Subject {
  git: Git;
  config: Config;
  trusted: string;
  base: string;
  head: string;
  failOn: FailOn;
  brief: Brief;
  history: History;
}

export interface Change extends Subject {
  /** Every changed file, and those of them that are to be read. */
  all: ChangedFile[];
  files: ChangedFile[];
  skipped: Skipped[];
  tree: Tree;
}

export async function readChange(subject: Subject): Promise<Change> {
  const { git, base, head } = subject;
  const from = await git.mergeBase(base, head);
  const all = await diff(git, from, head);
  const { readable, skipped } = await sortOutFiles({
    ...subject,
    from,
    files: all,
    epic: subject.brief.epic,
  });
  return {
    ...subject,
    all,
    files: readable,
    skipped,
    tree: new Tree(git, head),
  };
}

/** Names a file's change whatever commits hold it, so that a rebase or a merge of the base is nothing new. */
export function markOf({ brief }: Subject, { path, patch }: ChangedFile): string {
  return digest(JSON.stringify([brief.criteria, path, patch.replace(/^(index|@@) .*/gm, '')])).slice(0, 12);
}

/** The files whose present change no earlier review has read. */
export function unseenFiles(change: Change): ChangedFile[] {
  const seen = new Set(change.history.record?.seen);
  return change.files.filter((file) => !seen.has(markOf(change, file)));
}

/** Whether the change differs from the one that was last reviewed, be it only by a file that has left it. */
export function hasNews(change: Change): boolean {
  const present = new Set(change.files.map((file) => markOf(change, file)));
  const seen = change.history.record?.seen ?? [];
  return present.size > 0 && (unseenFiles(change).length > 0 || seen.some((mark) => !present.has(mark)));
}

/** A Story with nothing to read claims that the code meets its criteria as it is. */
export function isBareClaim({ files, brief, history }: Change): boolean {
  return files.length === 0 && history.reworked && brief.criteria.length > 0 && brief.design === undefined;
}
