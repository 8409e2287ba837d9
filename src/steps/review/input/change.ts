import { digest } from '../../../base/text/digest.js';
import type { Config } from '../../../domain/config/config.js';
import type { Decision } from '../../../domain/findings/decisions.js';
import type { FailOn } from '../../../domain/findings/finding.js';
import type { ProofEvidence } from '../../../domain/findings/proof.js';
import { withDecisions, type ReviewRecord, type Tracked } from '../../../domain/findings/review-record.js';
import type { Material } from '../../../systems/agent/prompt.js';
import { diff, type ChangedFile } from '../../../systems/git/diff.js';
import type { Git } from '../../../systems/git/git.js';
import { Tree } from '../../../systems/git/tree.js';
import { customisedRoles, needsOneReviewer } from '../../runtime/diff-reading/depth.js';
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
  /** For a Story: what people have asked for or approved, which may call for a change of behaviour. */
  plan?: string;
  /** What every reviewer but the blind one reads of the PRD and the Tasks. */
  fromPlan?: Material;
  /** What maintainers have said in comments and commands. */
  remarks?: string;
  /** The area that a person wants the review to dig into. */
  focus?: string;
  /** The Story or one of its Tasks is marked as high-risk. */
  markedRisky?: boolean;
}

/** What is known from earlier reviews of the same pull request or Epic. */
export interface History {
  record: ReviewRecord | undefined;
  decisions: Decision[];
  /** The change came back from an agent that was sent to mend the blocking findings, wherever that took it. */
  reworked: boolean;
}

export const NO_HISTORY: History = { record: undefined, decisions: [], reworked: false };

export interface ReviewInput {
  git: Git;
  config: Config;
  trusted: string;
  base: string;
  head: string;
  failOn: FailOn;
  brief: Brief;
  history: History;
  /** Present after a Story's gate 1. */
  proof?: ProofEvidence;
  /** If given, the change to any other file is left out. */
  only?: Set<string>;
}

export interface Change extends ReviewInput {
  /** Every changed file, and those of them that are to be read. */
  all: ChangedFile[];
  files: ChangedFile[];
  skipped: Skipped[];
  tree: Tree;
  /** The diff of those files from the commit that was last reviewed, where there is one. */
  sinceLastReview: ChangedFile[];
  /** The whole change is small and low-risk. */
  isSmall: boolean;
  /** One call is enough this time: for a small change, or a small addition to one that the layers have read. */
  oneReviewer: boolean;
  /** The roles that the repository configures or overrides. */
  customised: Set<string>;
}

/** A change that has outgrown its one reviewer is read afresh, or many small pushes would never meet the layers. */
function historyFor(history: History, isSmall: boolean): History {
  const { record } = history;
  return record?.oneReviewer && !isSmall ? { ...history, record: { ...record, seen: [] } } : history;
}

async function pushedSince(
  { git, head }: ReviewInput,
  record: ReviewRecord | undefined,
  files: ChangedFile[],
) {
  const reviewed = record && record.head !== head && (await git.findCommit(record.head));
  if (!reviewed) return [];
  const paths = new Set(files.map(({ path }) => path));
  return (await diff(git, reviewed, head)).filter(({ path }) => paths.has(path));
}

export async function readChange(input: ReviewInput): Promise<Change> {
  const { git, config, trusted, base, head, brief, only } = input;
  const from = await git.mergeBase(base, head);
  const whole = await diff(git, from, head);
  const all = only ? whole.filter(({ path, oldPath }) => only.has(path) || only.has(oldPath)) : whole;
  const { readable: files, skipped } = await sortOutFiles({ ...input, from, files: all, epic: brief.epic });
  const isEnoughFor = (some: ChangedFile[]) => !brief.markedRisky && needsOneReviewer(config, some);
  const isSmall = brief.epic === undefined && isEnoughFor(files);

  const history = historyFor(input.history, isSmall);
  const { record } = history;
  const unseen = unseenFiles({ brief, history, files });
  const sinceLastReview = await pushedSince(input, record, unseen);
  const newParts = unseen.map((file) => sinceLastReview.find(({ path }) => path === file.path) ?? file);
  const layersHaveRead = Boolean(record?.complete && !record.oneReviewer && record.seen.length > 0);
  return {
    ...input,
    history,
    all,
    files,
    skipped,
    tree: Tree.of(git, head),
    sinceLastReview,
    isSmall,
    oneReviewer: isSmall || (layersHaveRead && isEnoughFor(newParts)),
    customised: await customisedRoles(git, config, trusted),
  };
}

/** The findings of earlier reviews that are not known to be mended, with what maintainers have decided since. */
export function earlierFindings({ history }: Change): Tracked[] {
  return withDecisions(history.record?.findings ?? [], history.decisions).filter(({ fixed }) => !fixed);
}

/** Names a file's change whatever commits hold it, so that a rebase or a merge of the base is nothing new. */
export function fileDigest({ brief }: Pick<ReviewInput, 'brief'>, { path, patch }: ChangedFile): string {
  return digest(JSON.stringify([brief.criteria, path, patch.replace(/^(index|@@) .*/gm, '')])).slice(0, 12);
}

/** The files whose present change no earlier review has read. */
export function unseenFiles(change: Pick<Change, 'brief' | 'history' | 'files'>): ChangedFile[] {
  const seen = new Set(change.history.record?.seen);
  return change.files.filter((file) => !seen.has(fileDigest(change, file)));
}

/** Whether the change differs from the one that was last reviewed, be it only by a file that has left it. */
export function differsFromLastReview(change: Change): boolean {
  const present = new Set(change.files.map((file) => fileDigest(change, file)));
  const seen = change.history.record?.seen ?? [];
  return present.size > 0 && (unseenFiles(change).length > 0 || seen.some((each) => !present.has(each)));
}

/** A Story with nothing to read claims that the code meets its criteria as it is. */
export function claimsAlreadyDone({ files, brief, history }: Change): boolean {
  return files.length === 0 && history.reworked && brief.criteria.length > 0 && brief.design === undefined;
}
