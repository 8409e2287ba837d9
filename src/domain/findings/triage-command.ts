import { z } from 'zod';
import { code, truncate } from '../../base/markdown/escape.js';
import { HaltError } from '../halt.js';

export const DECISIONS = ['fix', 'wontfix', 'dismiss', 'reject', 'skip', 'defer'] as const;

/** What one `/sprint-triage` says: the same decision for each of some findings. */
export const triageCommandSchema = z.object({
  ids: z.array(z.string()),
  decision: z.enum(DECISIONS),
  reason: z.string(),
});
export type TriageCommand = z.infer<typeof triageCommandSchema>;

const MAX_IDS = 30;
const MAX_REASON = 500;
const USAGE = `Write \`/sprint-triage <id> ${DECISIONS.join('|')} [reason]\`. Several ids may come first, and a reply in a finding's thread needs none.`;

// People paste ids with the backticks that they are shown in.
const LEADING_ID = /^[\s,]*`?(F-[0-9a-f]{6,16})`?(?![\w-])/i;
const LEADING_WORD = /^[\s,:]*([^\s,:.]*)[\s,:.]*(?:[-–—]\s+)?(.*)$/s;

/** Reads what follows `/sprint-triage`. `implied` is the finding in whose thread it was typed. */
export function parseTriageCommand(argument: string, implied?: string): TriageCommand {
  const named = new Set<string>();
  let rest = argument;
  for (let match = LEADING_ID.exec(rest); match?.[1]; match = LEADING_ID.exec(rest)) {
    named.add(`F-${match[1].slice(2).toLowerCase()}`);
    rest = rest.slice(match[0].length);
  }
  const [, word = '', reason = ''] = LEADING_WORD.exec(rest) ?? [];
  const decision = DECISIONS.find((known) => known === word.toLowerCase().replace(/['’-]/g, ''));
  const ids = named.size > 0 || !implied ? [...named] : [implied];
  const refuse = (cause: string) => new HaltError('bad-input', cause, USAGE);
  if (!decision) {
    throw refuse(
      word
        ? `${code(truncate(word, 40))} is neither a finding's id nor a decision.`
        : 'The command gives no decision.',
    );
  }
  if (ids.length === 0) throw refuse('The command names no finding.');
  if (ids.length > MAX_IDS) throw refuse(`One command decides at most ${MAX_IDS} findings.`);
  return { ids, decision, reason: truncate(reason.trim(), MAX_REASON) };
}

/** `fix` and `skip` leave a finding open. Every other decision keeps it from blocking. */
export function waives({ decision }: Pick<TriageCommand, 'decision'>): boolean {
  return decision !== 'fix' && decision !== 'skip';
}
