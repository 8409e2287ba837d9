import { auditGate, type GatePhase } from '../audit/index.js';
import { toSarif } from '../audit/sarif.js';
import { blocks } from '../markdown/blocks.js';
import { GATES } from '../model/attempt.js';
import { FAIL_ON } from '../model/finding.js';
import { readContext } from './context.js';
import { hasReadOnlyToken, readEvent } from './event.js';
import { showFindings, writeJson } from './findings.js';
import { finishedRun, rangeOf } from './gate-target.js';
import { attemptInput, choiceInput, phaseName, textInput } from './inputs.js';
import type { Shown } from './show.js';

export async function run(): Promise<Shown> {
  const context = readContext();
  const event = readEvent();
  const attempt = attemptInput();
  const gate = attempt?.gate ?? choiceInput('gate', GATES) ?? 3;
  const failOn = choiceInput('fail-on', FAIL_ON);
  const name = phaseName();
  const readOnly = hasReadOnlyToken(event) && name !== 'work';
  context.dryRun ||= readOnly;

  const finished = event.workflow_run && (await finishedRun(context, event.workflow_run));
  if (event.workflow_run && !finished)
    return { summary: 'Nothing to do: the pull request has closed or moved on.' };
  // A `workflow_run` job has a write token and the change is a stranger's, so its code never runs here.
  const checksConclusion = finished?.checksConclusion ?? textInput('checks-result') ?? 'not given';
  const phase: GatePhase = finished || name === 'publish' ? { name: 'publish', checksConclusion } : { name };
  const target = attempt ? { attempt } : (finished?.range ?? (await rangeOf(context, event)));

  const outcome = await auditGate(context, phase, { gate, target, failOn });
  if (!outcome.data)
    return { ...outcome, failure: outcome.checksFailure, outputs: outcome.halt && { verdict: 'fail' } };
  const shown = await showFindings(`Gate ${gate}`, outcome.data);
  return {
    ...shown,
    summary: blocks(
      outcome.summary,
      readOnly && "This run's token cannot post a status. A `workflow_run` publisher does that.",
    ),
    outputs: {
      ...shown.outputs,
      'sarif-file': await writeJson('findings.sarif', toSarif(outcome.data.findings)),
    },
  };
}
