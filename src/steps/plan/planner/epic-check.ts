import { z } from 'zod';
import { blocks, list } from '../../../base/markdown/blocks.js';
import { oneLine, truncate } from '../../../base/markdown/escape.js';
import { HaltError } from '../../../domain/halt.js';
import { textUnder } from '../../../domain/tickets/ticket-text.js';
import type { Material } from '../../../systems/agent/prompt.js';
import { askRole } from '../../../systems/agent/role.js';
import { unlessUnknownRole, type PlannerContext } from './context.js';

const ASPECTS = ['reason', 'scope', 'success'] as const;

/** `field` is the heading in the issue form. */
const NEEDS: Record<(typeof ASPECTS)[number], { field: RegExp; question: string }> = {
  reason: { field: /^why$/i, question: 'Who needs this, and what goes wrong for them today?' },
  scope: {
    field: /^out of scope$/i,
    question: 'What is out of scope: what might someone expect that should not be built?',
  },
  success: {
    field: /^success criteria$/i,
    question: 'Which success criteria can be checked to tell that this is done?',
  },
};

const CHECKER = {
  role: 'epic-checker',
  prompt: new URL('../prompts/epic-checker.md', import.meta.url),
  tier: 'standard',
  answer: z.object({
    missing: z.array(z.object({ aspect: z.enum(ASPECTS), question: z.string().trim().min(1) })).default([]),
  }),
} as const;

const PLACEHOLDER = /^[\s\p{P}]*(no response|tbd|todo)?[\s\p{P}]*$/iu;
/** A shorter Epic cannot hold a reason, a scope and a criterion. Counting bytes is fair to dense scripts such as Chinese. */
const LEAST_BYTES = 40;

/** What code can tell without reading: an Epic with next to no text, and fields of the form that were left empty. */
export function obviousQuestions(body: string): string[] {
  const text = body.replace(/<!--[^]*?-->/g, '');
  const letters = text.replace(/^#+ .*|_No response_/gm, '').replace(/[^\p{L}\p{N}]/gu, '');
  const isBlank = (field: RegExp) => {
    const given = textUnder(text, field);
    return given !== '' && PLACEHOLDER.test(given);
  };
  return Object.values(NEEDS)
    .filter(({ field }) => Buffer.byteLength(letters) < LEAST_BYTES || isBlank(field))
    .map(({ question }) => question);
}

/** A halt that asks people something. */
export function askPeople(
  code: 'epic-unclear' | 'open-question',
  lead: string,
  questions: string[],
  mend: string,
) {
  return new HaltError(
    code,
    blocks(lead, list(questions.map((question) => truncate(oneLine(question), 600)))),
    mend,
  );
}

/** Halts with one question for each thing that the Epic lacks. `isAmended`: maintainers have added to its text. */
export async function checkEpic(
  plannerContext: PlannerContext,
  body: string,
  material: Material,
  isAmended: boolean,
): Promise<void> {
  let questions = isAmended ? [] : obviousQuestions(body);
  if (questions.length === 0) {
    const judged = await askRole(plannerContext, CHECKER, material).catch(
      unlessUnknownRole(plannerContext, CHECKER.role, 'No model checked the Epic'),
    );
    questions = ASPECTS.flatMap(
      (wanted) => judged?.missing.find(({ aspect }) => aspect === wanted)?.question ?? [],
    );
  }
  if (questions.length === 0) return;
  throw askPeople(
    'epic-unclear',
    'This Epic does not say enough to be planned, so nothing was created.',
    questions,
    'Answer in the Epic or in a comment on it. To have it planned as it is, use `/sprint-plan --force` or `epicline plan --force`.',
  );
}
