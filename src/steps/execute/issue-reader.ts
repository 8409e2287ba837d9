import { z } from 'zod';
import { blocks, list } from '../../base/markdown/blocks.js';
import { oneLine, truncate } from '../../base/markdown/escape.js';
import { agentFor } from '../../domain/config/agent-choice.js';
import type { Config } from '../../domain/config/config.js';
import { HaltError } from '../../domain/halt.js';
import { issueReadingSchema, type IssueReading } from '../../domain/markers/story.js';
import { isForced } from '../../domain/state/plan-requests.js';
import { statedCriteria } from '../../domain/tickets/single-issue.js';
import { textDigest, type Ticket } from '../../domain/tickets/ticket.js';
import { isUnanswered } from '../../systems/agent/agent.js';
import type { Material } from '../../systems/agent/prompt.js';
import { askRole, type AgentContext } from '../../systems/agent/role.js';
import { ticketText } from '../runtime/material.js';
import type { Brief } from './build-request.js';

/** As many as a Story of medium size may have. */
const MAX_CRITERIA = 12;
const MAX_QUESTIONS = 3;
const MAX_SENTENCE = 500;

/** Every field is optional, so that a `command` agent that does not know this role is asked only once. */
const answerSchema = z.object({
  type: issueReadingSchema.shape.type,
  criteria: z.array(z.string()).optional(),
  questions: z.array(z.string()).optional().describe('Only if the issue is unclear.'),
  too_large: z.string().optional().describe('Only if it is too large for one pull request: its parts.'),
});
type Answer = z.infer<typeof answerSchema>;

const READER = {
  role: 'issue-reader',
  prompt: new URL('./prompts/issue-reader.md', import.meta.url),
  tier: 'standard',
  answer: answerSchema,
} as const;

const FORCE_HINT =
  'To have it built as it is, use `/sprint-execute --force` or `epicline run --issue N --force`.';

function sentences(texts: string[] = []): string[] {
  return texts.map((text) => truncate(oneLine(text), MAX_SENTENCE)).filter(Boolean);
}

function tooLarge(why: string): HaltError {
  return new HaltError(
    'too-large',
    `This issue is too large for one pull request, so nothing was built. ${why}`,
    `Make it an Epic: add the label \`type::epic\` and comment \`/sprint-plan\`. Or split it into smaller issues. ${FORCE_HINT}`,
  );
}

function requireBuildable(issue: Ticket, answer: Answer): void {
  const [parts] = sentences([answer.too_large ?? '']);
  if (parts) throw tooLarge(parts);
  const criteria = Math.max(statedCriteria(issue).length, answer.criteria?.length ?? 0);
  if (criteria > MAX_CRITERIA) throw tooLarge(`It has ${criteria} acceptance criteria.`);

  const questions = sentences(answer.questions).slice(0, MAX_QUESTIONS);
  if (questions.length === 0) return;
  throw new HaltError(
    'open-question',
    blocks('This issue does not say enough, so nothing was built.', list(questions)),
    `Answer in the issue's text, or in a comment by someone with write access. ${FORCE_HINT}`,
  );
}

/** The answer is empty if the role is switched off, or if a `command` agent does not know it. */
async function askReader(agentContext: AgentContext, config: Config, material: Material): Promise<Answer> {
  if (agentFor(config, READER.role) === 'none') return {};
  return askRole(agentContext, READER, material).catch((error: unknown) => {
    if (isUnanswered(config, READER.role, error)) return {};
    throw error;
  });
}

/** Without an answer, the issue has no type and its title is its criterion. Halts if it is unclear or too large. */
export function readingOf(issue: Ticket, answer: Answer = {}): IssueReading {
  if (!isForced(issue)) requireBuildable(issue, answer);
  const drawn = sentences(answer.criteria).slice(0, MAX_CRITERIA);
  return {
    digest: textDigest(issue),
    type: answer.type,
    criteria: drawn.length > 0 ? drawn : sentences([issue.title]),
  };
}

/**
 * Has a model draw the type and the criteria from a plain issue. It is not the agent that builds the issue, which
 * would otherwise choose what it is judged by. Halts if the issue is unclear or too large.
 */
export async function readIssue(
  agentContext: AgentContext,
  config: Config,
  issue: Ticket,
  { remarks, guidance, lastHalt, images }: Brief,
): Promise<IssueReading> {
  const material = {
    Issue: ticketText(issue),
    Labels: issue.labels.filter((label) => !label.startsWith('agent::')).join(', '),
    'Why the last run stopped': lastHalt,
    "Maintainers' comments": remarks,
    'Guidance from a maintainer': guidance,
  };
  return readingOf(issue, await askReader({ ...agentContext, images }, config, material));
}
