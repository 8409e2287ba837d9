import { agentFor } from '../../../domain/config/agent-choice.js';
import { BEHAVIOUR_CHANGED } from '../../../domain/findings/proof.js';
import { isBlocking, isOpen } from '../../../domain/findings/review-record.js';
import { asHalt, type Halt } from '../../../domain/halt.js';
import { totalUsage } from '../../../domain/usage.js';
import type { Image } from '../../../systems/agent/images.js';
import type { ChangedFile } from '../../../systems/git/diff.js';
import { withModels, type Models } from '../../runtime/diff-reading/models.js';
import { describeUnseen } from '../../runtime/images.js';
import { hasUnjudgedBehaviour } from '../findings/behaviour.js';
import { draftFindings } from '../findings/triage.js';
import { differsFromLastReview, claimsAlreadyDone, unseenFiles, type Change } from '../input/change.js';
import {
  acceptanceAnswer,
  findingsAnswer,
  refuterAnswer,
  walkthroughAnswer,
  type Answers,
} from './answers.js';
import { planCalls, type Call } from './calls.js';
import { asksAuditor, isAsked, chooseReviewers } from './layers.js';
import { leadQuestion } from './lead.js';
import {
  criteriaMaterial,
  describeFindings,
  diffMaterial,
  excerptOf,
  filesToRead,
  historyMaterial,
  isIn,
  purposeOf,
} from './material.js';
import { PROMPTS, type Role } from './prompts.js';

/** Any further findings stand unchallenged. */
const MAX_CHALLENGES = 50;

export interface AskOptions {
  key: string | undefined;
  /** The model audits that a gate has finished on this commit. */
  audits: string[];
  /** Read everything, also what an earlier review has. */
  full?: boolean;
  images?: Image[];
}

const roleOf = (role: Role) => ({ role, prompt: PROMPTS[role], tier: 'high' as const });
const pathsOf = (files: ChangedFile[]) => files.map(({ path }) => path);

/** A call that fails is noted, and the others go on. */
function replyTo<T>(call: Promise<T>): Promise<{ answer?: T; failure?: Halt }> {
  return call.then(
    (answer) => ({ answer }),
    (error: unknown) => ({ failure: asHalt(error, 'review-pr') }),
  );
}

async function askLayer(models: Models, change: Change, { layer: { role, blind }, files }: Call) {
  const background = !blind && { ...purposeOf(change), ...historyMaterial(change, files) };
  const material = { ...background, ...diffMaterial(files) };
  const reply = await replyTo(
    models.askForFindings({ ...roleOf(role), answer: findingsAnswer, material, blind }),
  );
  return { role, paths: pathsOf(files), ...reply };
}

/** Splits the answer into what the separate roles would have given. */
async function askLead(models: Models, change: Change, files: ChangedFile[]) {
  const { answer, failure } = await replyTo(models.askForFindings(await leadQuestion(change, files)));
  const { criteria = [], walkthrough, intended } = answer ?? {};
  const found = answer && { summary: answer.summary, findings: answer.findings };
  return {
    reading: { role: 'reviewer', paths: pathsOf(files), answer: found, failure },
    acceptance: criteria.length > 0 ? { answer: { criteria } } : undefined,
    walkthrough: change.oneReviewer ? { answer: walkthrough } : undefined,
    intended: answer && (intended ?? []),
  };
}

/** The questions about the change as a whole, which are put again whenever any of it is new. */
async function askAboutWhole(models: Models, change: Change) {
  const { brief, files } = change;
  const whole = { ...purposeOf(change), ...excerptOf(files) };
  const askAuditor = () => {
    const material = { ...criteriaMaterial(change), ...whole };
    return models.ask({ ...roleOf('acceptance-auditor'), answer: acceptanceAnswer, material });
  };
  const askArchitect = () => {
    const material = { 'The design': brief.design, ...whole };
    return models.askForFindings({ ...roleOf('epic-architect'), answer: findingsAnswer, material });
  };
  const askGuide = () =>
    models.ask({ ...roleOf('walkthrough'), tier: 'standard', answer: walkthroughAnswer, material: whole });

  const [acceptance, architect, walkthrough] = await Promise.all([
    asksAuditor(change) ? replyTo(askAuditor()) : undefined,
    brief.design !== undefined && isAsked(change, 'epic-architect') ? replyTo(askArchitect()) : undefined,
    files.length > 0 && isAsked(change, 'walkthrough') ? replyTo(askGuide()) : undefined,
  ]);
  return { acceptance, architect, walkthrough };
}

/**
 * Every blocking finding is challenged, and so is earlier advice whose file has changed around it. Where one
 * reviewer is enough, advice alone is not worth a call.
 */
async function askRefuter(models: Models, change: Change, answers: Answers): Promise<Answers['refuter']> {
  const touched = unseenFiles(change);
  const drafted = await draftFindings(change, answers);
  const open = drafted.findings.filter((each) => isOpen(each) && each.rule !== BEHAVIOUR_CHANGED);
  const blocking = open.filter((each) => isBlocking(each, change.failOn));
  const maybeMended = open.filter((each) => !blocking.includes(each) && each.carried && isIn(touched, each));
  if (blocking.length === 0 && (change.oneReviewer || maybeMended.length === 0)) return undefined;

  const challenged = [...blocking, ...maybeMended].slice(0, MAX_CHALLENGES);
  const concerned = change.files.filter((file) => challenged.some((each) => isIn([file], each)));
  const material = { Findings: describeFindings(challenged), ...purposeOf(change), ...excerptOf(concerned) };
  return replyTo(models.ask({ ...roleOf('refuter'), answer: refuterAnswer, material }));
}

function callsFor(change: Change, files: ChangedFile[], audits: string[]) {
  const { config, brief } = change;
  const chosen = chooseReviewers(change, files, audits);
  // A specialist that the config switches off is not missed.
  chosen.specialists = chosen.specialists.filter(({ role }) => agentFor(config, role) !== 'none');
  // The refuter and the walkthrough, and the auditor and the architect where they are due.
  const reserved = 2 + Number(brief.criteria.length > 0) + Number(brief.design !== undefined);
  return { ...planCalls(files, chosen, config.review['max-calls'] - reserved), audited: chosen.audited };
}

/** The work half of a review. It costs nothing where there is nothing new. */
export async function askReviewers(
  given: Change,
  { key, audits, full, images }: AskOptions,
): Promise<Answers> {
  const change = full ? { ...given, oneReviewer: given.isSmall } : given;
  const { config, head, proof } = change;
  const nothingAsked = { head, readings: [], audited: [], cutShort: [], usage: totalUsage([]), proof };
  const hasNewFiles = full ? change.files.length > 0 : differsFromLastReview(change);
  const judgesWhole = hasNewFiles || claimsAlreadyDone(change);
  const hasChangedBehaviour = Boolean(proof?.changed.length);
  // These need the `reviewer` even if no file is left to read, as when a push only took one out of the change.
  const needsLead = hasNewFiles ? change.oneReviewer || hasChangedBehaviour : hasUnjudgedBehaviour(change);
  if (!(judgesWhole || needsLead) || agentFor(config, 'reviewer') === 'none') return nothingAsked;

  const files = full ? change.files : filesToRead(change);
  const { calls, cutShort, audited } = callsFor(change, hasNewFiles ? files : [], audits);
  const leadCall = calls.find(({ layer }) => layer.role === 'reviewer');

  return withModels({ ...change, key, images, changed: change.all }, async (models) => {
    const [lead, others, whole] = await Promise.all([
      leadCall || needsLead ? askLead(models, change, leadCall?.files ?? []) : undefined,
      Promise.all(calls.filter((call) => call !== leadCall).map((call) => askLayer(models, change, call))),
      judgesWhole ? askAboutWhole(models, change) : undefined,
    ]);
    const readings: Answers['readings'] = lead ? [...others, lead.reading] : others;
    if (whole?.architect) readings.push({ role: 'epic-architect', paths: [], ...whole.architect });
    const answers: Answers = {
      ...nothingAsked,
      readings,
      acceptance: whole?.acceptance ?? lead?.acceptance,
      walkthrough: whole?.walkthrough ?? lead?.walkthrough,
      intended: lead?.intended,
      audited,
      cutShort,
      unseen: describeUnseen(images, config, 'reviewer'),
    };
    return { ...answers, refuter: await askRefuter(models, change, answers), usage: models.usage() };
  });
}
