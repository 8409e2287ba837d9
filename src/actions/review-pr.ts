import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { code } from '../base/markdown/escape.js';
import { parseJson } from '../base/text/json.js';
import { writeFindings, writeIntoStory } from '../bmad/story-files/write-back.js';
import { FAIL_ON } from '../domain/findings/finding.js';
import { proofEvidenceSchema, type ProofEvidence } from '../domain/findings/proof.js';
import { asHalt, HaltError } from '../domain/halt.js';
import { fixFindings } from '../steps/review/fix.js';
import { reviewChange, type Review, type ReviewRequest } from '../steps/review/index.js';
import type { Context } from '../steps/runtime/context.js';
import { GitHub } from '../systems/github/client/client.js';
import { hasWriteAccess } from '../systems/github/repository/access.js';
import { readContext } from './context.js';
import { isRestricted, readEvent, type Event } from './event.js';
import { showFindings } from './findings.js';
import {
  attemptInput,
  choiceInput,
  flagInput,
  phaseInput,
  textInput,
  ticketInput,
  workspace,
} from './inputs.js';
import type { Shown } from './show.js';

function pullOf({ name, pull_request, issue }: Event): { pull: number; head: string | undefined } {
  const pull = ticketInput(
    'pull-request',
    pull_request?.number ?? (issue?.pull_request ? issue.number : undefined),
  );
  // A comment is about the pull request as it is by then, which a fix may have moved.
  const isPinned = pull === pull_request?.number && !name.endsWith('_comment');
  return { pull, head: isPinned ? pull_request.head.sha : undefined };
}

async function fix(context: Context, event: Event): Promise<Shown> {
  const outcome = await fixFindings(context, phaseInput(), pullOf(event).pull);
  return { ...outcome, outputs: { 'fixed-head': outcome.data?.head } };
}

function proofInput(): ProofEvidence | undefined {
  const path = textInput('proof-file');
  if (!path) return undefined;
  const file = resolve(workspace(), path);
  const proof = existsSync(file) && proofEvidenceSchema.safeParse(parseJson(readFileSync(file, 'utf8'))).data;
  if (proof) return proof;
  throw new HaltError(
    'bad-input',
    `The input \`proof-file\` names ${code(path)}, which is not a file that \`audit-gate\` wrote.`,
    'Pass the output `proof-file` of an `audit-gate` step of the same job.',
  );
}

function requestOf({ github }: Context, event: Event): ReviewRequest {
  const [attempt, appToken] = [attemptInput(), textInput('app-token')];
  return {
    target: attempt ? { attempt } : pullOf(event),
    failOn: choiceInput('fail-on', FAIL_ON),
    spec: textInput('spec'),
    audited: textInput('audited')?.split(/[\s,]+/),
    proof: proofInput(),
    full: flagInput('full'),
    focus: textInput('focus'),
    source: textInput('request'),
    resolver: appToken ? new GitHub({ ...github.connection, token: appToken }) : undefined,
  };
}

async function writeBack(
  { folder, log }: Context,
  storyFile: string | undefined,
  review: Review,
): Promise<void> {
  const path = textInput('findings-path');
  if (path) await writeFindings(folder, path, review.findings);
  if (storyFile) for (const line of await writeIntoStory(folder, storyFile, review)) log(line);
}

export async function run(): Promise<Shown> {
  const context = readContext();
  const event = readEvent();
  context.dryRun ||= isRestricted(event);
  // Anyone can comment, and such a run has the model key, also for a fork.
  if (event.name.endsWith('_comment') && !(await hasWriteAccess(context.github, event.actor))) {
    const summary = `Nothing to do: ${code(event.actor)} has no write access, so their comment starts no review.`;
    return { summary, outputs: { verdict: 'not-run' } };
  }
  if (flagInput('fix')) return fix(context, event);
  const request = requestOf(context, event);
  const storyFile = flagInput('write-spec') ? request.spec : undefined;
  if (flagInput('write-spec') && !storyFile)
    throw new HaltError(
      'bad-input',
      'The input `write-spec` needs a `spec`.',
      'Set `spec` to the story file.',
    );
  const outcome = await reviewChange(context, phaseInput(), request);
  const failed = outcome.halt && { verdict: 'fail' };
  if (!outcome.data) return { ...outcome, outputs: failed };
  const shown = await showFindings('The review', outcome.data);
  const halt = await writeBack(context, storyFile, outcome.data).then(
    () => outcome.halt,
    (error: unknown) => outcome.halt ?? asHalt(error, 'review-pr'),
  );
  return { ...outcome, ...shown, halt, outputs: { ...shown.outputs, ...failed } };
}
