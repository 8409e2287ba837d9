import { blocks } from '../../base/markdown/blocks.js';
import { truncate } from '../../base/markdown/escape.js';
import { requireAgent } from '../../domain/config/agent-choice.js';
import { withApprovedText } from '../../domain/state/commands.js';
import { caseOf, caseText } from '../../domain/tickets/case-file.js';
import { ticketsOfKind, type Ticket } from '../../domain/tickets/ticket.js';
import type { Material } from '../../systems/agent/prompt.js';
import { askAbout } from '../../systems/agent/role.js';
import type { Git } from '../../systems/git/git.js';
import type { Context } from '../runtime/context.js';
import { describeUnseen, imagesIn } from '../runtime/images.js';
import { ticketText } from '../runtime/material.js';
import { configAt } from '../runtime/trusted-config.js';
import { answerSchema, MAX_MISSING, unknownHypotheses, type Answer } from './answer.js';
import { investigationContextOf, type InvestigationContext } from './context.js';
import { reportsOf } from './reports.js';

/** In characters, for the history and for the patch. */
const MAX_GIT_TEXT = 40_000;

export const INVESTIGATOR = {
  role: 'investigator',
  prompt: new URL('./prompts/investigator.md', import.meta.url),
  tier: 'high',
  answer: answerSchema,
} as const;

/** An agent that may only read has no shell, so it cannot ask git itself. */
export async function history(
  git: Git,
  commit: string,
  { base, path }: { base?: string; path?: string },
): Promise<Material> {
  const shown = async (...args: string[]) =>
    truncate((await git.bytes([...args, '--', ...(path ? [path] : [])])).toString(), MAX_GIT_TEXT);
  const format = '--format=%h %aI %s';
  return {
    'The latest commits in this folder': await shown(
      'log',
      '-30',
      '--no-show-signature',
      '--name-status',
      format,
      commit,
    ),
    'What the branch in this folder changes':
      base && (await shown('diff', '--no-ext-diff', '--no-textconv', '--no-color', `${base}...${commit}`)),
  };
}

async function gatherMaterial(
  { github }: Context,
  investigationContext: InvestigationContext,
  ticket: Ticket,
  question: string,
): Promise<Material> {
  const { git, commit, heads, story, epic } = investigationContext;
  // Only the snapshot's copy of a single issue knows that a stranger wrote it.
  const shown = (each: Ticket) => (epic ? withApprovedText(epic, epic.single ? epic : each) : each);
  const tasks = story ? ticketsOfKind(story, 'task').map(shown) : [];
  return {
    'The question to answer now': question,
    ...(await reportsOf(github, shown(ticket))),
    ...(story && story.number !== ticket.number ? await reportsOf(github, shown(story)) : {}),
    "The Story's Tasks": blocks(...tasks.map((task) => `#${task.number} ${ticketText(task)}`)),
    ...(await history(git, commit, { base: heads[1] })),
    'The case file so far': caseText(ticket),
  };
}

/** The work half: a read-only agent looks at the issue and its code. */
export async function askInvestigator(
  context: Context,
  ticket: Ticket,
  question: string,
): Promise<{ commit: string; answer: Answer }> {
  const investigationContext = await investigationContextOf(context, ticket.number);
  const { git, trusted, commit } = investigationContext;
  const config = await configAt(git, trusted);
  requireAgent(config, INVESTIGATOR.role);
  const material = await gatherMaterial(context, investigationContext, ticket, question);
  const check = (answer: Answer) => unknownHypotheses(answer, caseOf(ticket)?.hypotheses ?? []);
  context.log(`Asking the investigator about #${ticket.number}`);
  const images = await imagesIn(context, Object.values(material), [ticket.number]);
  const reading = { git, config, key: context.agentKey, trusted, head: commit, images };
  const answer = await askAbout(reading, INVESTIGATOR, material, check);
  const missing = [...answer.missing_evidence, ...describeUnseen(images, config, INVESTIGATOR.role)];
  return { commit, answer: { ...answer, missing_evidence: missing.slice(0, MAX_MISSING) } };
}
