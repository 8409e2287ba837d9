import pLimit from 'p-limit';
import { z } from 'zod';
import { blocks, count } from '../../base/markdown/blocks.js';
import { isBorrowed, isLockfile, isSource } from '../../base/paths.js';
import { decode } from '../../base/text/encoding.js';
import { agentFor } from '../../domain/config/agent-choice.js';
import { CONFIG_PATH } from '../../domain/config/config.js';
import { SEVERITIES, type Observation } from '../../domain/findings/finding.js';
import { HaltError } from '../../domain/halt.js';
import { totalUsage, type Usage } from '../../domain/usage.js';
import type { Agent } from '../../systems/agent/agent.js';
import { agentAvailability } from '../../systems/agent/availability.js';
import { withTrustedAgent } from '../../systems/agent/lend.js';
import { buildPrompt, instructionsFor } from '../../systems/agent/prompt.js';
import type { ChangedFile } from '../../systems/git/diff.js';
import { ticketText } from '../runtime/material.js';
import { dueAudits } from './due-audits.js';
import type { GateInput } from './judge.js';
import type { ModelAudit } from './model-audits.js';
import { withRealQuotes } from './quotes.js';
import { guarded, notRun, type Result, type Results } from './results.js';
import type { Change } from './rule.js';

/** Who pays, and whose prompts and scripts count. */
export interface Reader {
  key: string | undefined;
  trusted: string;
}

const PART_CHARACTERS = 300_000;
const MAX_PARTS = 4;
const SIDE_BY_SIDE = 6;

const answer = z.object({
  findings: z
    .array(
      z.object({
        severity: z
          .enum(SEVERITIES)
          .describe('CRITICAL and HIGH stop the change. MEDIUM and LOW are advice.'),
        path: z.string().describe('From the top of the repository.'),
        line: z.int().min(1).describe('In the file as it is now.'),
        quote: z
          .string()
          .describe(
            'That line, exactly. A finding whose quote is not there is dropped. For something that is missing, quote the line where it belongs.',
          ),
        summary: z.string().describe('What is wrong and whom it hurts, in a sentence.'),
        suggested_fix: z.string(),
      }),
    )
    .max(100),
});

/** The diff in parts that a model can take in, and the files for which there is no room. */
function partsOf(files: ChangedFile[]): { parts: string[]; unread: ChangedFile[] } {
  const parts: string[] = [];
  const unread: ChangedFile[] = [];
  const readable = files.filter(
    ({ kind, path }) => kind !== 'binary' && !isLockfile(path) && !isBorrowed(path),
  );
  for (const file of readable.sort((a, b) => Number(isSource(b.path)) - Number(isSource(a.path)))) {
    const { patch } = file;
    const roomy = parts.findIndex((part) => part.length + patch.length <= PART_CHARACTERS);
    if (roomy >= 0) parts[roomy] += `\n${patch}`;
    else if (parts.length < MAX_PARTS && patch.length <= PART_CHARACTERS) parts.push(patch);
    else unread.push(file);
  }
  return { parts, unread };
}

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

async function instructionsOf(
  { name, role, prompt, standard }: ModelAudit,
  { git }: Change,
  trusted: string,
) {
  const instructions = await instructionsFor(role, prompt, git, trusted);
  if (!standard) return instructions;
  const file = await git.readFile(trusted, standard);
  const text = file && decode(file);
  if (text?.trim()) return blocks(instructions, `## The standard: ${name}`, text.trim());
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
      const lacksKey =
        !key && typeof agentFor(change.config, modelAudit.role) === 'string' && !reason?.includes('key');
      return reason ? [[name, notRun(lacksKey ? `no key was given, and ${reason}` : reason)] as const] : [];
    }),
  );
}

/** Runs the model audits that are due, read-only and side by side. One that fails does not stop the others. */
export async function askModels(
  gateInput: GateInput,
  { key, trusted }: Reader,
): Promise<{ results: Results; usage: Usage }> {
  const { change, auditPlan } = gateInput;
  const { git, config, to: head, story = change.epic } = change;
  const results = withoutAgent(gateInput, key);
  const lenses = dueAudits(auditPlan, 'model').flatMap(({ name, modelAudit }) =>
    results.has(name) ? [] : modelAudit,
  );
  if (lenses.length === 0) return { results, usage: totalUsage([]) };

  const { parts, unread } = partsOf(change.files);
  const limit = pLimit(SIDE_BY_SIDE);
  const read = async (modelAudit: ModelAudit, agent: Agent, folder: string): Promise<Result> => {
    if (parts.length + unread.length === 0)
      return notRun('only binaries, lockfiles and generated files changed');
    const { name, role, tier } = modelAudit;
    const instructions = await instructionsOf(modelAudit, change, trusted);
    const asked = parts.map((part) => {
      const material = { 'What the change is for': story && ticketText(story), 'The change': part };
      const prompt = buildPrompt(instructions, answer, material);
      return limit(() => agent.ask({ role, mode: 'read', tier, folder, prompt, answer }));
    });
    // No call may outlive the folder, even when another has failed.
    await Promise.allSettled(asked);
    const claimed = (await Promise.all(asked))
      .flatMap(({ findings }) => findings)
      .map(({ quote, suggested_fix, ...rest }) => ({
        ...rest,
        rule: name,
        proof: quote,
        fix: suggested_fix,
      }));
    const note = unread.length > 0 ? `no room to read ${count(unread.length, 'file')}` : undefined;
    return withRealQuotes(
      change,
      { observations: [...claimed, ...leftUnread(modelAudit, unread)], note },
      name,
    );
  };

  return withTrustedAgent({ git, config, key, trusted, head }, async (agent, folder) => {
    const answered = await Promise.all(
      lenses.map((modelAudit) => guarded(modelAudit.name, () => read(modelAudit, agent, folder))),
    );
    return { results: new Map([...results, ...answered]), usage: agent.usage };
  });
}
