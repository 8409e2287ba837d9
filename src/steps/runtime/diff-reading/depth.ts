// How much asking a change is worth. Gate 1 and the review must agree on it, so both work it out here.
import { isDocument, isPromptFile, isTestFile } from '../../../base/paths.js';
import type { Config } from '../../../domain/config/config.js';
import { ROLES } from '../../../domain/config/roles.js';
import { hasLabel } from '../../../domain/tickets/names.js';
import { tasksOf, type Ticket } from '../../../domain/tickets/ticket.js';
import { ownPromptPath } from '../../../systems/agent/prompt.js';
import type { ChangedFile } from '../../../systems/git/diff.js';
import type { Git } from '../../../systems/git/git.js';
import { fitsOnePrompt, linesChanged } from './parts.js';
import { causeOf, TOPICS } from './topics.js';

export type Size = 'small' | 'medium' | 'large';

/** Documents do not count. */
export function sizeOf(files: ChangedFile[]): Size {
  const code = files.filter(({ path }) => !isDocument(path));
  const lines = linesChanged(code);
  if (lines >= 1000 || code.length > 25) return 'large';
  return lines >= 200 || code.length > 8 ? 'medium' : 'small';
}

/** Whether the change, outside its tests, touches security, money or stored data. */
export function isRisky(files: ChangedFile[]): boolean {
  const code = files.filter(({ path }) => !isTestFile(path));
  return [TOPICS.security, TOPICS['money-and-data']].some((topic) => causeOf(topic, code));
}

/** Whether the plan or a person has marked the Story, or one of its Tasks, as high-risk. */
export function isMarkedRisky(story: Ticket): boolean {
  return [story, ...tasksOf(story)].some(
    ({ marker, labels }) => marker?.risk === 'high' || hasLabel(labels, 'risk::high'),
  );
}

/** Whether a single `reviewer` call may stand for the layers of the review and for the clean-code audit. */
export function needsOneReviewer({ review }: Config, files: ChangedFile[]): boolean {
  if (review.depth === 'full' || review.reviewers !== 'auto') return false;
  const changesPrompts = files.some(({ path }) => isPromptFile(path));
  return sizeOf(files) === 'small' && fitsOnePrompt(files) && !isRisky(files) && !changesPrompts;
}

/** The roles that the repository configures, or gives a prompt of its own. No saving leaves them out. */
export async function customisedRoles(git: Git, config: Config, trusted: string): Promise<Set<string>> {
  const listing = ['ls-tree', '-z', '--name-only', '--full-tree', trusted, '--', ...ROLES.map(ownPromptPath)];
  const prompts = await git.list(listing);
  const isConfigured = (role: string) => config.roles[role] && config.roles[role].agent !== 'none';
  return new Set(ROLES.filter((role) => isConfigured(role) || prompts.includes(ownPromptPath(role))));
}
