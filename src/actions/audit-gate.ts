import { randomUUID } from 'node:crypto';
import { resolve } from 'node:path';
import { blocks } from '../base/markdown/blocks.js';
import { FAIL_ON } from '../domain/findings/finding.js';
import { GATES } from '../domain/state/attempt.js';
import { auditGate, type GatePhase, type JobEnd } from '../steps/gates/index.js';
import { toSarif } from '../steps/gates/sarif.js';
import { wallChecksOnlyBesideKey } from '../systems/agent/availability.js';
import { readContext } from './context.js';
import { isForFork, isRestricted, readEvent } from './event.js';
import { showFindings, writeJson } from './findings.js';
import { finishedRun, targetOf } from './gate-target.js';
import { attemptInput, choiceInput, flagInput, temporaryPath, textInput, workspace } from './inputs.js';
import type { Shown } from './show.js';

const PHASES = ['all', 'work', 'red-green', 'audits', 'publish'] as const;

function jobInput(name: string): JobEnd | undefined {
  const result = textInput(`${name}-result`);
  return result === undefined ? undefined : { result, digest: textInput(`${name}-digest`) };
}

/** `forkChecks` is the conclusion of the checks' job in the run that a `workflow_run` event is about. */
function phaseOf(forkChecks: string | undefined, hasSecrets: boolean): GatePhase {
  const folder = resolve(workspace(), textInput('hand-off') ?? temporaryPath('epicline-gate'));
  // A `workflow_run` job has a write token and the change is a stranger's, so its code never runs here.
  if (forkChecks)
    return { name: 'publish', jobs: { folder, work: { result: forkChecks }, conclusionsOnly: true } };
  const name = choiceInput('phase', PHASES) ?? 'all';
  if (name === 'all') return { name };
  const work = jobInput('checks');
  if (name !== 'publish') return { name, folder, work };
  const audits = jobInput('audits');
  const wasLeftOut = !hasSecrets && audits?.result === 'skipped';
  return {
    name,
    jobs: { folder, work, 'red-green': jobInput('red-green'), audits: wasLeftOut ? undefined : audits },
  };
}

export async function run(): Promise<Shown> {
  const context = readContext();
  const event = readEvent();
  const attempt = attemptInput();
  const gate = attempt?.gate ?? choiceInput('gate', GATES) ?? 3;
  const failOn = choiceInput('fail-on', FAIL_ON);
  // Only a publisher's job is sure to have asked for the permission.
  const readOnly = textInput('phase') === 'publish' ? isForFork(event) : isRestricted(event);
  context.dryRun ||= readOnly;

  const finished = event.workflow_run && (await finishedRun(context, event.workflow_run));
  if (event.workflow_run && !finished)
    return { summary: 'Nothing to do: the pull request has closed or moved on, or has its status already.' };
  const phase = phaseOf(finished?.checksConclusion, !isRestricted(event));
  const target = attempt ? { attempt } : (finished?.target ?? (await targetOf(context, event)));

  wallChecksOnlyBesideKey(context.agentKey);
  const request = { gate, target, failOn, reviewFollows: flagInput('review-follows') };
  const { data, due, forReview, ...outcome } = await auditGate(context, phase, request);
  const proof = (data ?? forReview)?.proof;
  const proofFile = request.reviewFollows && proof ? await writeJson('proof.json', proof) : undefined;
  if (!data) {
    const verdict = outcome.halt ? 'fail' : forReview?.verdict;
    // A run may hold several gates, and GitHub refuses a second artifact of the same name.
    const artifact = outcome.handOff && `epicline-gate-${gate}-${phase.name}-${randomUUID()}`;
    const outputs = {
      verdict,
      due: due?.join(', '),
      audited: forReview?.audited.join(', '),
      'proof-file': proofFile,
      'artifact-name': artifact,
    };
    return { ...outcome, outputs };
  }
  const shown = await showFindings(`Gate ${gate}`, data);
  return {
    ...shown,
    halt: outcome.halt,
    summary: blocks(
      outcome.summary,
      readOnly && "This run's token cannot post a status. A `workflow_run` publisher does that.",
    ),
    outputs: {
      ...shown.outputs,
      'proof-file': proofFile,
      'sarif-file': await writeJson('findings.sarif', toSarif(data.findings)),
    },
  };
}
