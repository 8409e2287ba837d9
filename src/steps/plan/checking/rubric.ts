import { z } from 'zod';
import { holdsQuote } from '../../../domain/findings/quote.js';
import { wording } from '../../../domain/tickets/ticket-text.js';
import type { Material } from '../../../systems/agent/prompt.js';
import { askRole } from '../../../systems/agent/role.js';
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
}

/** Without a Tech Spec, its criteria are not graded. */
export async function critique(
  plannerContext: PlannerContext,
  { prd, techSpec }: Documents,
  material: Material,
): Promise<Critique> {
  const whole = wording(`${prd}\n${techSpec ?? ''}`);
  const unfounded = ({ findings }: Critique) =>
    findings
      .filter(({ quote }) => quote.trim() && !holdsQuote(whole, wording(quote)))
      .map(({ quote }) => `the documents do not hold the quote ${JSON.stringify(quote)}`);
  const given = await askRole(
    plannerContext,
    REVIEWER,
    { ...material, PRD: prd, 'Tech Spec': techSpec },
    unfounded,
  );
  return {
    ...given,
    findings: given.findings.filter(({ criterion }) => techSpec || !OF_TECH_SPEC.includes(criterion)),
  };
}

export interface Grade {
  criterion: Criterion;
  grade: 'good' | 'fair' | 'poor';
}

/** Grades are computed from the findings, so each low grade has a reason. */
export function gradesOf({ findings }: Critique, hasTechSpec = true): Grade[] {
  return CRITERIA.filter((criterion) => hasTechSpec || !OF_TECH_SPEC.includes(criterion)).map((criterion) => {
    const own = findings.filter((finding) => finding.criterion === criterion);
    const isPoor = own.some(({ severity }) => severity === 'major');
    return { criterion, grade: isPoor ? 'poor' : own.length > 0 ? 'fair' : 'good' };
  });
}
