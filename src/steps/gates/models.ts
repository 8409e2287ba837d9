import { z } from 'zod';
import { blocks, count } from '../../base/markdown/blocks.js';
import { isSource } from '../../base/paths.js';
import { decode } from '../../base/text/encoding.js';
import { agentFor } from '../../domain/config/agent-choice.js';
import { CONFIG_PATH } from '../../domain/config/config.js';
import type { Observation } from '../../domain/findings/finding.js';
import { HaltError } from '../../domain/halt.js';
import { totalUsage, type Usage } from '../../domain/usage.js';
import { agentAvailability } from '../../systems/agent/availability.js';
import { isOnPath } from '../../systems/child-process/environment.js';
import type { ChangedFile } from '../../systems/git/diff.js';
import { claimSchema } from '../runtime/diff-reading/claims.js';
import { withModels, type Models } from '../runtime/diff-reading/models.js';
import { partsOf, patchOf } from '../runtime/diff-reading/parts.js';
import { ticketText } from '../runtime/material.js';
import { dueAudits } from './due-audits.js';
import type { GateInput } from './judge.js';
import type { ModelAudit } from './model-audits.js';
import { withRealQuotes } from './quotes.js';
import { guarded, notRun, type Result, type Results } from './results.js';
import type { Change } from './rule.js';

/** The agent's key, and the commit from which its prompts and scripts are taken. */
export interface Reader {
  key: string | undefined;
  trusted: string;
}

/** The most calls that one audit spends on one change. */
const MAX_PARTS = 8;

const answer = z.object({ findings: z.array(claimSchema).max(100) });

/** It can be waived, since a large change may be honest. It is no pass, since padding would then hide anything. */
function leftUnread({ name }: ModelAudit, files: ChangedFile[]): Observation[] {
  const unread = files.filter(({ path, added }) => isSource(path) && added.length > 0);
  if (unread.length === 0) return [];
  return [
    {
      rule: 'audit-incomplete',
      severity: 'HIGH',
      summary: `The ${name} audit had no room to read ${count(unread.length, 'file')} of code.`,
      detail: unread.map(({ path }) => path).join(', '),
      context: unread.map(({ id }) => id).join(),
      fix: 'Split the change, or read those files yourself and waive this.',
    },
  ];
}

/** For a team's own audit: what it is to look for. */
async function standardOf({ name, standard }: ModelAudit, { git }: Change, trusted: string) {
  if (!standard) return undefined;
  const file = await git.readFile(trusted, standard);
  const text = file && decode(file);
  if (text?.trim()) return blocks(`## The standard: ${name}`, text.trim());
  throw new HaltError(
    'bad-config',
    `The prompt ${standard} is missing from the default branch, is empty or is not text.`,
    `Commit it, or correct \`gates.audits\` in ${CONFIG_PATH}.`,
  );
}

/** The model audits that are due, but for which this machine has no agent. */
export function withoutAgent({ auditPlan, change }: GateInput, key: string | undefined): Results {
  return new Map(
    dueAudits(auditPlan, 'model').flatMap(({ name, modelAudit }) => {
      const reason = agentAvailability(change.config, key, modelAudit.role);
      // A workflow that has no key does not install the agent, so that is not the cause to name.
      const agent = agentFor(change.config, modelAudit.role);
      const lacksKey = !key && typeof agent === 'string' && !isOnPath(agent);
      return reason ? [[name, notRun(lacksKey ? `no key was given, and ${reason}` : reason)] as const] : [];
    }),
  );
}

async function runAudit(
  modelAudit: ModelAudit,
  { change, failOn }: GateInput,
  models: Models,
  trusted: string,
): Promise<Result> {
  const { name, role, prompt, tier, files = change.files } = modelAudit;
  const ticket = change.story ?? change.epic;
  const addendum = await standardOf(modelAudit, change, trusted);
  const parts = partsOf(files).slice(0, MAX_PARTS);
  const asked = parts.map((part) => {
    const material = { 'What the change is for': ticket && ticketText(ticket), 'The change': patchOf(part) };
    return models.askForFindings({ role, prompt, addendum, tier, answer, material });
  });
  // No call may outlive the checkout, even when another has failed.
  await Promise.allSettled(asked);
  const claimed = (await Promise.all(asked))
    .flatMap(({ findings }) => findings)
    .map(({ quote, suggested_fix, ...rest }) => ({ ...rest, rule: name, proof: quote, fix: suggested_fix }));

  const read = new Set(parts.flat());
  const unread = files.filter((file) => !read.has(file));
  const note = unread.length > 0 ? `no room to read ${count(unread.length, 'file')}` : undefined;
  const observations = [...claimed, ...leftUnread(modelAudit, unread)];
  return withRealQuotes({ change, failOn }, { observations, note }, name);
}

/** Runs the model audits that are due, read-only and side by side. One that fails does not stop the others. */
export async function askModels(
  gateInput: GateInput,
  { key, trusted }: Reader,
): Promise<{ results: Results; usage: Usage }> {
  const { change, auditPlan, failOn } = gateInput;
  const { git, config, to: head, files: changed } = change;
  const results = withoutAgent(gateInput, key);
  const audits = dueAudits(auditPlan, 'model').filter(({ name }) => !results.has(name));
  if (audits.length === 0) return { results, usage: totalUsage([]) };

  return withModels({ git, config, key, trusted, head, changed, failOn }, async (models) => {
    const answered = await Promise.all(
      audits.map(({ name, modelAudit }) =>
        guarded(name, () => runAudit(modelAudit, gateInput, models, trusted)),
      ),
    );
    return { results: new Map([...results, ...answered]), usage: models.usage() };
  });
}
