import { z } from 'zod';
import { blocks } from '../../../base/markdown/blocks.js';
import { truncate } from '../../../base/markdown/escape.js';
import { holdsQuote } from '../../../domain/findings/quote.js';
import { draftsOf } from '../../../domain/plan/drafts.js';
import type { Plan } from '../../../domain/plan/plan.js';
import { wording } from '../../../domain/tickets/ticket-text.js';
import type { Material } from '../../../systems/agent/prompt.js';
import { askRole } from '../../../systems/agent/role.js';
import type { Doc } from '../../runtime/reference-docs.js';
import type { PlannerContext } from '../planner/context.js';

export const RUBRIC = {
  purpose: 'Purpose and actors',
  requirements: 'Testable requirements',
  scope: 'Scope and edge cases',
  metrics: 'Metrics and counter-metrics',
  candour: 'Assumptions, questions and decisions',
  proportion: 'Length and place',
  design: 'Components, data flow and contracts',
  safety: 'Migration and risks',
  breakdown: 'Stories and Tasks',
} as const;

type Criterion = keyof typeof RUBRIC;
const CRITERIA = Object.keys(RUBRIC) as [Criterion, ...Criterion[]];
const OF_TECH_SPEC: Criterion[] = ['design', 'safety'];

const text = z.string().trim().min(1).max(2000);

export const critiqueSchema = z.object({
  findings: z
    .array(
      z.object({
        criterion: z.enum(CRITERIA),
        severity: z.enum(['minor', 'major']),
        quote: z.string().max(2000).default(''),
        problem: text,
        fix: text,
      }),
    )
    .max(40)
    .default([]),
  blocking_questions: z.array(text).max(5).default([]),
  /** What the linked documents ask for and the PRD does not say. */
  left_out: z
    .array(z.object({ path: text, quote: text }))
    .max(20)
    .optional(),
});

export type Critique = z.infer<typeof critiqueSchema>;

export const REVIEWER = {
  role: 'plan-reviewer',
  prompt: new URL('../prompts/plan-reviewer.md', import.meta.url),
  tier: 'high',
  answer: critiqueSchema,
} as const;

export interface Documents {
  prd: string;
  techSpec: string | undefined;
  /** The text of the Stories and Tasks. */
  breakdown?: string;
  /** The documents that the Epic links to. The material holds them. */
  linked?: Doc[];
}

/** In characters. */
const MAX_BREAKDOWN = 200_000;

/** The Stories and Tasks as their tickets will show them, with what only markers and links say. */
export function breakdownOf(plan: Plan): string {
  const tickets = draftsOf(plan, '')
    .filter(({ marker }) => marker.kind === 'story' || marker.kind === 'task')
    .map(({ marker: { kind, key, type, persona, tier }, title, text: body, after }) => {
      const traits = [type, persona, tier, ...after.map((blocker) => `after ${blocker}`)].filter(Boolean);
      return blocks(
        `${kind === 'story' ? '# Story' : '## Task'} ${key}: ${title} (${traits.join(', ')})`,
        body,
      );
    });
  return truncate(blocks(...tickets), MAX_BREAKDOWN);
}

/** What is not given is not graded. */
export function criteriaFor({ techSpec, breakdown }: Documents): Criterion[] {
  return CRITERIA.filter((criterion) => {
    if (criterion === 'breakdown') return breakdown;
    return techSpec || !OF_TECH_SPEC.includes(criterion);
  });
}

export async function critique(
  plannerContext: PlannerContext,
  documents: Documents,
  material: Material,
): Promise<Critique> {
  const { prd, techSpec, breakdown, linked = [] } = documents;
  const whole = wording([prd, techSpec, breakdown].join('\n'));
  const isInLinked = (path: string, quote: string) =>
    linked.some((doc) => doc.path === path && holdsQuote(wording(doc.text), wording(quote)));
  const unfounded = ({ findings, left_out = [] }: Critique) => [
    ...findings
      .filter(({ quote }) => quote.trim() && !holdsQuote(whole, wording(quote)))
      .map(({ quote }) => `the documents do not hold the quote ${JSON.stringify(quote)}`),
    ...left_out
      .filter(({ path, quote }) => !isInLinked(path, quote))
      .map(({ path, quote }) => `no linked document ${path} holds the quote ${JSON.stringify(quote)}`),
  ];
  const given = await askRole(
    plannerContext,
    REVIEWER,
    { ...material, PRD: prd, 'Tech Spec': techSpec, 'Stories and Tasks': breakdown },
    unfounded,
  );
  const graded = criteriaFor(documents);
  return { ...given, findings: given.findings.filter(({ criterion }) => graded.includes(criterion)) };
}

export interface Grade {
  criterion: Criterion;
  grade: 'good' | 'fair' | 'poor';
}

/** Grades are computed from the findings, so each low grade has a reason. */
export function gradesOf({ findings }: Critique, criteria: Criterion[] = CRITERIA): Grade[] {
  return criteria.map((criterion) => {
    const own = findings.filter((finding) => finding.criterion === criterion);
    const isPoor = own.some(({ severity }) => severity === 'major');
    return { criterion, grade: isPoor ? 'poor' : own.length > 0 ? 'fair' : 'good' };
  });
}
