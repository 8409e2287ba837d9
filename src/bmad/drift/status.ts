import { count } from '../../base/markdown/blocks.js';
import type { Status, StatusClaim, Story } from '../../plan-formats/index.js';
import type { Criterion } from './criteria.js';
import { isLacking, isRefuted } from './evidence.js';
import type { Commit } from './history.js';
import type { Work } from './tasks.js';

export interface StoryEvidence extends Work {
  criteria: Criterion[];
  commits: Commit[];
}

export interface Support {
  supported: Status;
  confidence: 'high' | 'medium' | 'low';
  reasons: string[];
}

const UNSTARTED: Status[] = ['backlog', 'draft', 'ready'];
const FILES = {
  sprint: 'the sprint file',
  story: 'the story file',
  epics: 'the epics file',
  tasks: 'the list of tasks',
};

/** Whether any file says that the story's work is finished. */
export function isClaimed({ claims }: Story): boolean {
  return claims.some(({ status }) => status === 'review' || status === 'done');
}

/** Code cannot tell a draft from a story that is ready. */
export function agree(a: Status | undefined, b: Status): boolean {
  return a === b || (a !== undefined && UNSTARTED.includes(a) && UNSTARTED.includes(b));
}

/** Whether a status is a step back from one that some file gives the story. */
export function isLowering({ claims }: Story, supported: Status): boolean {
  const stageOf = (status: Status | undefined) => ['in-progress', 'review', 'done'].indexOf(status ?? '');
  return claims.some(({ status }) => stageOf(status) > stageOf(supported));
}

export function wrongClaims(claims: StatusClaim[], supported: Status): StatusClaim[] {
  return claims.filter(({ status }) => status && !agree(status, supported));
}

function tally(story: Story, { tasks, files, criteria, commits }: StoryEvidence) {
  const boxes = tasks.filter(({ ticked }) => ticked !== null);
  const ticked = boxes.filter((task) => task.ticked);

  const claimed = [
    ...(isClaimed(story) ? [...tasks.filter((task) => task.ticked === null), ...files] : []),
    ...ticked,
  ];
  const open = boxes.filter((task) => !task.ticked);
  return {
    boxes: boxes.length,
    ticked: ticked.length,
    verified: [...claimed, ...open].filter(({ result }) => result === 'verified').length,
    /** Claimed, and not there. */
    refuted: claimed.filter(isRefuted).length,
    /** Unmet, if the agent is right. */
    unmet: criteria.filter(isLacking).length,
    /** Neither ticked nor there. */
    undone: open.filter(isRefuted).length,
    /** Whether anything that the story names is there, though it may prove nothing. */
    hasTraces: [...tasks, ...files].some(({ evidence }) => evidence.some(({ state }) => state === 'present')),
    commits: commits.length,
  };
}

type Tally = ReturnType<typeof tally>;

/** A status, and for each of ticks, code and history whether it speaks for that status. */
function weigh(story: Story, seen: Tally, isNeverCommitted: boolean, unstarted: Status): [Status, boolean[]] {
  const { boxes, ticked, verified, refuted, unmet, undone, commits, hasTraces } = seen;
  const stated = story.claims.map(({ status }) => status);
  const isAllTicked = boxes > 0 && ticked === boxes;
  const isHalfTicked = ticked > 0 && ticked < boxes;
  const lacking = refuted + unmet + undone;

  if (lacking === 0 && (isAllTicked || (isClaimed(story) && ticked === 0)))
    // Only a person calls a story done.
    return [stated.includes('done') ? 'done' : 'review', [isAllTicked, verified > 0, commits > 0]];
  if (ticked + verified + commits > 0 || (hasTraces && isClaimed(story)))
    // Against a finished story, only what is open counts. For an unstarted one, only what is there.
    return isClaimed(story)
      ? ['in-progress', [isHalfTicked, lacking > 0]]
      : ['in-progress', [isHalfTicked, verified > 0, commits > 0]];
  if (stated.includes('in-progress')) return ['in-progress', []];
  return [unstarted, [boxes > 0, lacking > 0, isNeverCommitted]];
}

/**
 * The status that the evidence supports. It is confident when three of four sources agree: a planning file, the ticks,
 * the code and the history. `isNeverCommitted` says that a whole history names other stories, and never this one.
 */
export function supportFor(story: Story, evidence: StoryEvidence, isNeverCommitted: boolean): Support {
  const unstarted = story.file ? 'ready' : 'backlog';
  const { claims } = story;
  const seen = tally(story, evidence);
  const missing = seen.refuted + seen.undone;
  const reasons = [
    ...claims.map(({ source, written }) => `${FILES[source]} says ${written}`),
    seen.boxes > 0 && `${seen.ticked} of ${count(seen.boxes, 'box', 'boxes')} ticked`,
    seen.verified > 0 && `${count(seen.verified, 'claim')} found in the code`,
    missing + seen.unmet > 0 && `${count(missing + seen.unmet, 'claim')} missing or partial`,
    evidence.commits[0] && `named by ${count(seen.commits, 'commit')}, last ${evidence.commits[0].id}`,
    isNeverCommitted && 'named by no commit',
  ].filter((reason) => typeof reason === 'string');

  // These are decisions, which no evidence overrules.
  if (claims.some(({ status }) => status === 'blocked' || status === 'cancelled'))
    return { supported: story.status, confidence: 'low', reasons };
  const planned = claims.find(({ status }) => agree(status, unstarted))?.status;
  const [supported, votes] = weigh(story, seen, isNeverCommitted, planned ?? unstarted);
  const sources = [...votes, claims.some(({ status }) => agree(status, supported))].filter(Boolean).length;
  const isUnderstood = claims.every(({ status, written }) => status ?? !written);
  // Only work that is missing beyond doubt takes a status back.
  const isSafe = isUnderstood && (missing > 0 || !isLowering(story, supported));
  const confidence = sources >= 3 && isSafe ? 'high' : sources >= 2 ? 'medium' : 'low';
  return { supported, confidence, reasons };
}
