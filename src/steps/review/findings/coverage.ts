import { atMost, count } from '../../../base/markdown/blocks.js';
import { code } from '../../../base/markdown/escape.js';
import { HaltError, type Halt } from '../../../domain/halt.js';
import { isTooLarge, linesChanged } from '../../runtime/diff-reading/parts.js';
import {
  differsFromLastReview,
  claimsAlreadyDone,
  fileDigest,
  unseenFiles,
  type Change,
} from '../input/change.js';
import type { Answers } from '../reviewers/answers.js';
import { asksAuditor, coreLayers } from '../reviewers/layers.js';

const MAX_UNSEEN = 10;
const MANY_FILES = 50;
const MANY_LINES = 5000;

/** How much of a change has been read, and by whom. */
export interface Coverage {
  reviewers: string[];
  /** The files that every layer asked has answered for, this time. */
  read: string[];
  unreviewed: { path: string; why: string }[];
  failures: { role: string; halt: Halt }[];
  warnings: string[];
  /** The digests of the files that a later review need not read again. */
  seen: string[];
  /** Present if the review is incomplete. */
  halt: Halt | undefined;
}

const UNANSWERED = new HaltError('bad-hand-off', 'The hand-off holds no answer.', 'Run the step again.');

function failuresOf(change: Change, { readings, acceptance }: Answers): Coverage['failures'] {
  const isAuditDue = asksAuditor(change) && (claimsAlreadyDone(change) || differsFromLastReview(change));
  const replies = [
    ...readings,
    ...(acceptance || isAuditDue ? [{ role: 'acceptance-auditor', ...acceptance }] : []),
  ];
  const failed = replies.filter(({ answer }) => !answer);
  return [...new Map(failed.map(({ role, failure }) => [role, failure ?? UNANSWERED.at('review-pr')]))].map(
    ([role, halt]) => ({ role, halt }),
  );
}

/** A failed layer halts under its own code, so that a missing key still reads as a missing key. */
function haltFor({ failures, unreviewed }: Pick<Coverage, 'failures' | 'unreviewed'>): Halt | undefined {
  const [first] = failures;
  if (first) {
    const roles = failures.map(({ role }) => code(role)).join(', ');
    const message = `The review is incomplete, because ${roles} failed. ${first.halt.message}`.slice(0, 4000);
    return { ...first.halt, message };
  }
  if (unreviewed.length === 0) return undefined;
  return new HaltError(
    'review-incomplete',
    `The review is incomplete: it left out ${count(unreviewed.length, 'file')}, such as ${code(unreviewed[0]?.path ?? '')}.`,
    'On a pull request, run the review again to go on with the rest. Or split the change, raise `review.max-calls`, or name files under `review.skip`.',
  ).at('review-pr');
}

function warningsFor({ files }: Change, { cutShort, refuter, unseen = [] }: Answers): string[] {
  const lines = linesChanged(files);
  return [
    (files.length > MANY_FILES || lines > MANY_LINES) &&
      `This change is large: ${count(files.length, 'file')} and ${count(lines, 'line')}. Smaller ones are reviewed better.`,
    cutShort.length > 0 &&
      `The cap on model calls kept these from reading all of it: ${cutShort.join(', ')}.`,
    refuter?.failure && 'The pass that tries to refute findings failed, so they stand unchallenged.',
    ...atMost(MAX_UNSEEN, unseen),
  ].filter((warning) => typeof warning === 'string');
}

export function coverageOf(change: Change, answers: Answers): Coverage {
  const { readings, acceptance } = answers;
  const pathsOf = (some: Answers['readings']) => new Set(some.flatMap(({ paths }) => paths));
  const failedOn = pathsOf(readings.filter(({ answer }) => !answer));
  const askedOf = coreLayers(change).map((layer) =>
    pathsOf(readings.filter(({ role }) => role === layer.role)),
  );
  const isRead = (path: string) => !failedOn.has(path) && askedOf.every((paths) => paths.has(path));

  const unseen = new Set(unseenFiles(change));
  const left = change.files.filter(
    (file) => failedOn.has(file.path) || (unseen.has(file) && !isRead(file.path)),
  );
  const unreviewed = left.map((file) => ({
    path: file.path,
    why: failedOn.has(file.path)
      ? 'a reviewer failed'
      : isTooLarge(file)
        ? 'too large for a model'
        : 'beyond the cap on model calls',
  }));
  const failures = failuresOf(change, answers);
  // If a layer that judges the whole change failed, the next review must find something new, to ask it again.
  const wholeFailed = failures.some(({ role }) => ['acceptance-auditor', 'epic-architect'].includes(role));
  return {
    reviewers: [
      ...new Set([
        ...readings.map(({ role }) => role),
        ...(acceptance && asksAuditor(change) ? ['acceptance-auditor'] : []),
      ]),
    ],
    read: change.files.map(({ path }) => path).filter(isRead),
    unreviewed,
    failures,
    warnings: warningsFor(change, answers),
    seen: wholeFailed
      ? []
      : change.files.filter((file) => !left.includes(file)).map((file) => fileDigest(change, file)),
    halt: haltFor({ failures, unreviewed }),
  };
}
