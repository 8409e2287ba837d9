import { isProduct, isPromptFile, isTestFile, moduleOf } from '../../../base/paths.js';
import { ACCEPTANCE_RULE, isBlocking } from '../../../domain/findings/review-record.js';
import type { ChangedFile } from '../../../systems/git/diff.js';
import { isRisky, sizeOf, type Size } from '../../runtime/diff-reading/depth.js';
import { causeOf, TOPICS, type Trigger } from '../../runtime/diff-reading/topics.js';
import { earlierFindings, claimsAlreadyDone, type Change } from '../input/change.js';
import type { Role } from './prompts.js';

/** One kind of reviewer. Its prompt is the file named after its role. */
export interface Layer {
  role: Role;
  /** It sees the diff and nothing else. */
  blind?: boolean;
  /** The files that it reads, if not all. */
  reads?: (path: string) => boolean;
}

interface Specialist extends Layer {
  /** The gate's audit that asks the same question. */
  audit: string;
  /** The words with which a person asks for its subject. */
  named: RegExp;
  /** Whether the change shows a sign of its subject. Those with one are chosen first. */
  suits: (files: ChangedFile[]) => boolean;
}

function touches(topic: Trigger): Specialist['suits'] {
  return (files) =>
    causeOf(
      topic,
      files.filter(({ path }) => !isTestFile(path)),
    ) !== undefined;
}

const CORE: Layer[] = [{ role: 'blind-reviewer', blind: true }, { role: 'reviewer' }];

const PROMPT_REVIEWER: Layer = { role: 'prompt-reviewer', reads: isPromptFile };

const SPECIALISTS: Specialist[] = [
  {
    role: 'security-reviewer',
    audit: 'security',
    named: /\b(?:secur|auth(?:n|z|entic|ori[sz]|\b)|vulnerab|inject)/i,
    suits: touches(TOPICS.security),
  },
  {
    role: 'domain-reviewer',
    audit: 'domain',
    named: /\b(?:domain|business)/i,
    suits: touches(TOPICS['money-and-data']),
  },
  {
    role: 'testing-reviewer',
    audit: 'testing',
    named: /\b(?:test|coverage)/i,
    suits: (files) => files.some(({ path }) => isTestFile(path)),
  },
  {
    role: 'architecture-reviewer',
    audit: 'architecture',
    named: /\b(?:architect|design|coupling)/i,
    suits: (files) => new Set(files.flatMap(({ path }) => (isProduct(path) ? moduleOf(path) : []))).size > 2,
  },
  {
    role: 'performance-reviewer',
    audit: 'performance',
    named: /\b(?:perf(?:ormance)?\b|speed|latency|memory)/i,
    suits: touches(TOPICS.performance),
  },
];

const REVIEWERS: Record<Size, number> = { small: 2, medium: 4, large: 6 };

function reviewersFor(files: ChangedFile[]): number {
  return Math.min(REVIEWERS.large, REVIEWERS[sizeOf(files)] + (isRisky(files) ? 2 : 0));
}

/** Where one reviewer is enough, another role is asked only if the repository has made it its own. */
export function isAsked({ oneReviewer, customised }: Change, role: Role): boolean {
  return role === 'reviewer' || !oneReviewer || customised.has(role);
}

/** A file that one of these has not read counts as not reviewed. */
export function coreLayers(change: Change): Layer[] {
  return CORE.filter(({ role }) => isAsked(change, role));
}

/** Whether the criteria get a call of their own. A blocking gap that the auditor found is for the auditor to close. */
export function asksAuditor(change: Change): boolean {
  if (change.brief.criteria.length === 0) return false;
  const hasOpenGap =
    !change.history.record?.oneReviewer &&
    earlierFindings(change).some((each) => each.rule === ACCEPTANCE_RULE && isBlocking(each, change.failOn));
  return isAsked(change, 'acceptance-auditor') || claimsAlreadyDone(change) || hasOpenGap;
}

export interface Reviewers {
  /** The layers without which the review is incomplete. */
  required: Layer[];
  specialists: Layer[];
  /** The specialists that are left out because a gate has just asked their question. */
  audited: string[];
}

/** Who reads these files. Specialists fill the number of reviewers that the change's size and risk call for. */
export function chooseReviewers(change: Change, files: ChangedFile[], audits: string[]): Reviewers {
  const { config, brief } = change;
  const hasPrompts = files.some(({ path }) => isPromptFile(path));
  const required = [...CORE, ...(hasPrompts ? [PROMPT_REVIEWER] : [])];
  const wanted = config.review.reviewers === 'auto' ? reviewersFor(files) : config.review.reviewers;
  const taken = required.length + Number(brief.criteria.length > 0) + Number(brief.design !== undefined);
  // An Epic has an architect of its own.
  const candidates = SPECIALISTS.filter(
    ({ audit }) => brief.design === undefined || audit !== 'architecture',
  );
  const suited = candidates.filter(({ suits }) => suits(files));
  const chosen = [...new Set([...suited, ...candidates])].slice(0, Math.max(0, wanted - taken));
  // One whose subject a person has named is asked, whatever the change's size.
  const askedFor = candidates.filter(({ named }) => named.test(brief.focus ?? ''));
  const others = chosen.filter((specialist) => !askedFor.includes(specialist));
  return {
    required: required.filter(({ role }) => isAsked(change, role)),
    specialists: [
      ...askedFor,
      ...others.filter(({ role, audit }) => isAsked(change, role) && !audits.includes(audit)),
    ],
    audited: others.filter(({ audit }) => audits.includes(audit)).map(({ role }) => role),
  };
}
