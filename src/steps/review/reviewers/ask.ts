import pLimit from 'p-limit';
import type { z } from 'zod';
import { agentFor } from '../../../domain/config/agent-choice.js';
import type { Tier } from '../../../domain/config/config.js';
import { placeOf } from '../../../domain/findings/finding.js';
import { isBlocking, isOpen, withDecisions, type Tracked } from '../../../domain/findings/review-record.js';
import { asHalt, type Halt } from '../../../domain/halt.js';
import { totalUsage } from '../../../domain/usage.js';
import type { Agent } from '../../../systems/agent/agent.js';
import { withTrustedAgent } from '../../../systems/agent/lend.js';
import type { Material } from '../../../systems/agent/prompt.js';
import { askRole } from '../../../systems/agent/role.js';
import { withScratchFolder } from '../../../systems/child-process/scratch.js';
import type { ChangedFile } from '../../../systems/git/diff.js';
import { partsOf } from '../../runtime/diff-reading/parts.js';
import { draftFindings } from '../findings/triage.js';
import { hasNews, isBareClaim, unseenFiles, type Change } from '../input/change.js';
import {
  acceptanceAnswer,
  findingsAnswer,
  refuterAnswer,
  walkthroughAnswer,
  type Opinion,
} from './answers.js';
import { planCalls, type Call } from './calls.js';
import { panelFor } from './layers.js';
import { PROMPTS, type Role } from './prompts.js';

const SIDE_BY_SIDE = 6;
/** Any further findings stand unchallenged. */
const MAX_CHALLENGES = 50;

export interface Asking {
  key: string | undefined;
  /** The model audits that a gate has finished on this commit. */
  audits: string[];
  /** Read everything, also what an earlier review has. */
  full?: boolean;
}

interface Question<T> {
  role: Role;
  answer: z.ZodType<T>;
  material: Material;
  tier?: Tier;
  blind?: boolean;
}

type Ask = <T>(question: Question<T>) => Promise<{ answer?: T; failure?: Halt }>;

/** A layer that fails is noted, and the others go on. */
function asker({ git, trusted }: Change, agent: Agent, checkout: string): Ask {
  const limit = pLimit(SIDE_BY_SIDE);
  return ({ role, answer, material, tier = 'high', blind }) =>
    limit(async () => {
      const askIn = (folder: string) =>
        askRole({ agent, git, trusted, folder }, { role, prompt: PROMPTS[role], tier, answer }, material);
      return { answer: await (blind ? withScratchFolder(askIn) : askIn(checkout)) };
    }).catch((error: unknown) => ({ failure: asHalt(error, 'review-pr') }));
}

const patchOf = (files: ChangedFile[]) => files.map(({ patch }) => patch).join('\n');

/** As much of a change as one prompt holds, and the names of the rest, which is in the checkout. */
function excerptOf(files: ChangedFile[]): Material {
  const [shown = []] = partsOf(files);
  const rest = files.filter((file) => !shown.includes(file)).map(({ path }) => path);
  return { 'The change': patchOf(shown), 'Also changed, to be read in this folder': rest.join('\n') };
}

function describe(findings: Tracked[]): string {
  return findings
    .map(({ id, file_line, summary, detail }) => `${id} ${file_line} ${summary} ${detail}`.trim())
    .join('\n');
}

const isIn = (files: ChangedFile[]) => (finding: Tracked) =>
  files.some(({ path }) => path === placeOf(finding)?.path);

function earlierFindings({ history }: Change): Tracked[] {
  return withDecisions(history.record?.findings ?? [], history.decisions).filter(({ fixed }) => !fixed);
}

/** What is new, and after rework also the files of the findings that it was to mend. */
function filesToRead(change: Change): ChangedFile[] {
  const unseen = new Set(unseenFiles(change));
  const toMend = change.history.reworked
    ? earlierFindings(change).filter((finding) => isBlocking(finding, change.failOn))
    : [];
  return change.files.filter((file) => unseen.has(file) || toMend.some(isIn([file])));
}

async function read(ask: Ask, change: Change, { layer: { role, blind }, files }: Call) {
  const earlier = earlierFindings(change).filter(isIn(files));
  const background = {
    'What the change is for': change.brief.intent,
    'Earlier findings, to report again if they still hold': describe(earlier.filter(isOpen)),
    'Findings that a maintainer has settled, not to be raised again': describe(
      earlier.filter((finding) => !isOpen(finding)),
    ),
  };
  const material = { ...(!blind && background), 'The change': patchOf(files) };
  const reply = await ask({ role, answer: findingsAnswer, material, blind });
  return { role, paths: files.map(({ path }) => path), ...reply };
}

/** The questions about the change as a whole, which are put again whenever any of it is new. */
function askAboutWhole(ask: Ask, { brief: { intent, criteria, design }, files }: Change) {
  const whole = { 'What the change is for': intent, ...excerptOf(files) };
  const numbered = criteria.map((criterion, index) => `${index + 1}. ${criterion}`).join('\n');
  return Promise.all([
    criteria.length === 0
      ? undefined
      : ask({
          role: 'acceptance-auditor',
          answer: acceptanceAnswer,
          material: { Criteria: numbered, ...whole },
        }),
    design === undefined
      ? undefined
      : ask({ role: 'epic-architect', answer: findingsAnswer, material: { 'The design': design, ...whole } }),
    files.length === 0
      ? undefined
      : ask({ role: 'walkthrough', answer: walkthroughAnswer, material: whole, tier: 'standard' }),
  ]);
}

/** Every blocking finding is challenged, and so is an earlier one whose file has changed around it. */
async function challenge(ask: Ask, change: Change, opinion: Opinion): Promise<Opinion['refuter']> {
  const isTouched = isIn(unseenFiles(change));
  const claims = (await draftFindings(change, opinion)).findings
    .filter((each) => isBlocking(each, change.failOn) || (each.carried && isOpen(each) && isTouched(each)))
    .slice(0, MAX_CHALLENGES);
  if (claims.length === 0) return undefined;
  const concerned = change.files.filter((file) => claims.some(isIn([file])));
  const material = { Findings: describe(claims), 'What the change is for': change.brief.intent };
  return ask({ role: 'refuter', answer: refuterAnswer, material: { ...material, ...excerptOf(concerned) } });
}

/** The work half of a review. It costs nothing where there is nothing new. */
export async function askReviewers(change: Change, { key, audits, full }: Asking): Promise<Opinion> {
  const { config, head, brief } = change;
  const silence = { head, readings: [], audited: [], cutShort: [], usage: totalUsage([]) };
  const isDue = isBareClaim(change) || (full ? change.files.length > 0 : hasNews(change));
  if (!isDue || agentFor(config, 'reviewer') === 'none') return silence;

  const files = full ? change.files : filesToRead(change);
  const panel = panelFor(change, files, audits);
  // A specialist that the config switches off is not missed.
  panel.specialists = panel.specialists.filter(({ role }) => agentFor(config, role) !== 'none');
  // The refuter and the walkthrough, and the auditor and the architect where they are due.
  const reserved = 2 + Number(brief.criteria.length > 0) + Number(brief.design !== undefined);
  const { calls, cutShort } = planCalls(files, panel, config.review['max-calls'] - reserved);

  return withTrustedAgent({ ...change, key }, async (agent, checkout) => {
    const ask = asker(change, agent, checkout);
    const [readings, [acceptance, architect, walkthrough]] = await Promise.all([
      Promise.all(calls.map((call) => read(ask, change, call))),
      askAboutWhole(ask, change),
    ]);
    if (architect) readings.push({ role: 'epic-architect', paths: [], ...architect });
    const opinion = { ...silence, readings, acceptance, walkthrough, audited: panel.audited, cutShort };
    return { ...opinion, refuter: await challenge(ask, change, opinion), usage: agent.usage };
  });
}
