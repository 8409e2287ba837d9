import type { Config } from '../../../domain/config/config.js';
import type { Granularity } from '../../../domain/config/plan.js';
import { prdText } from '../../../domain/plan/drafts.js';
import { planFaults, plannedStories, planSchema, type Plan } from '../../../domain/plan/plan.js';
import { isForced } from '../../../domain/state/plan-requests.js';
import { isPlanned } from '../../../domain/state/planning-progress.js';
import { Agent } from '../../../systems/agent/agent.js';
import type { Material } from '../../../systems/agent/prompt.js';
import { askRole, type Role } from '../../../systems/agent/role.js';
import { Git } from '../../../systems/git/git.js';
import { pathsAt } from '../../../systems/git/tree.js';
import { openClone, withWorkingCopy } from '../../runtime/context.js';
import { describeUnseen, imagesIn } from '../../runtime/images.js';
import type { Job } from '../../runtime/job.js';
import { codeFaults, coverageFaults, evidenceFaults, gherkinFaults, sizeFaults } from '../checking/faults.js';
import { loadGherkin } from '../checking/gherkin.js';
import { critique, REVIEWER, type Critique } from '../checking/rubric.js';
import type { Proposal } from '../proposal.js';
import { unlessUnknownRole, type PlannerContext } from './context.js';
import { askPeople, checkEpic } from './epic-check.js';
import { gatherMaterial, type PlanningMaterial } from './material.js';

const PLANNER = {
  role: 'planner',
  prompt: new URL('../prompts/planner.md', import.meta.url),
  tier: 'high',
} as const;

/** What the planner is asked for: a first plan, or a change to one. */
export interface Brief<Answer> {
  answer: Role<Answer>['answer'];
  material: Material;
  /** The current plan. Faults that it already has are not sent back to the planner. */
  before?: Plan;
  /** The whole plan that an answer stands for. */
  planOf: (answer: Answer) => Plan;
  faultsOf?: (answer: Answer, plan: Plan) => string[];
}

const document = planSchema.shape.prd.unwrap().trim().min(1, 'must not be empty');

export function firstBrief(preview: Plan | undefined, requests: string[]): Brief<Plan> {
  return {
    answer: planSchema.extend({ prd: document, tech_spec: document }),
    material: {
      'Your earlier proposal': preview && JSON.stringify(preview),
      'What maintainers want changed in it': requests.join('\n\n'),
    },
    planOf: (plan) => plan,
  };
}

async function faultFinder({ folder }: PlannerContext, granularity: Granularity, before: Plan | undefined) {
  const [files, gherkin] = await Promise.all([pathsAt(new Git(folder), 'HEAD'), loadGherkin()]);
  const find = (plan: Plan) => [
    ...planFaults(plan),
    ...codeFaults(plan),
    ...coverageFaults(plan),
    ...sizeFaults(plannedStories(plan), granularity),
    ...gherkinFaults(plan, gherkin),
    ...evidenceFaults(plan, files),
  ];
  const old = new Set(before && find(before));
  return (plan: Plan) => find(plan).filter((fault) => !old.has(fault));
}

function blockingQuestions({ open_questions = [] }: Plan): string[] {
  return open_questions.filter(({ blocking }) => blocking).map(({ question }) => question);
}

function haltOnQuestions(questions: string[]): void {
  if (questions.length === 0) return;
  const lead =
    'The plan depends on something that only a person can say, so no ticket was created or changed.';
  throw askPeople('open-question', lead, questions.slice(0, 5), 'Answer in the Epic or in a comment on it.');
}

export function haltOnBlocking(plan: Plan): void {
  haltOnQuestions(blockingQuestions(plan));
}

/**
 * The planner writes, and a fresh reviewer grades. A major finding sends the plan back once. Minor ones are only
 * shown in the plan's summary, since another round costs as much as the first.
 */
async function writeAndGrade<Answer>(
  plannerContext: PlannerContext,
  brief: Brief<Answer>,
  given: PlanningMaterial,
  granularity: Granularity,
) {
  const { before, planOf } = brief;
  const faultsIn = await faultFinder(plannerContext, granularity, before);
  const check = (answer: Answer) => {
    const plan = planOf(answer);
    return blockingQuestions(plan).length > 0
      ? []
      : [...faultsIn(plan), ...(brief.faultsOf?.(answer, plan) ?? [])];
  };
  const round = async (
    more: Material,
  ): Promise<{ answer: Answer; plan: Plan; review: Critique | undefined }> => {
    const material = { ...given.epic, ...given.rest, ...brief.material, ...more };
    const answer = await askRole(plannerContext, { ...PLANNER, answer: brief.answer }, material, check);
    const plan = planOf(answer);
    haltOnBlocking(plan);
    if (before && prdText(plan) === prdText(before) && plan.tech_spec === before.tech_spec)
      return { answer, plan, review: undefined };
    const review = await critique(
      plannerContext,
      { prd: prdText(plan), techSpec: plan.tech_spec },
      given.epic,
    ).catch(unlessUnknownRole(plannerContext, REVIEWER.role, 'The documents were not graded'));
    haltOnQuestions(review?.blocking_questions ?? []);
    return { answer, plan, review };
  };

  const first = await round({});
  if (!first.review?.findings.some(({ severity }) => severity === 'major')) return first;
  return round({
    'Your draft': JSON.stringify(first.answer),
    'What a reviewer found in your draft': JSON.stringify(first.review.findings, null, 1),
  });
}

export async function askPlanner<Answer>(
  job: Job,
  config: Config,
  brief: Brief<Answer>,
  options: { force: boolean; granularity: Granularity },
): Promise<{ answer: Answer; proposal: Proposal }> {
  const { context, snapshot, ticket: epic } = job;
  const agent = new Agent(config, context.agentKey);
  const trusted = snapshot.defaultBranch.head;
  const { git } = await openClone(context, trusted, snapshot.baseBranch.head);
  const given = await gatherMaterial(job, config, git, options.granularity);
  const said = [...Object.values(brief.material), ...Object.values(given.epic)];
  const images = await imagesIn(context, said, [epic.number]);
  context.log(`Asking the planner about #${epic.number}`);
  return withWorkingCopy(context, git, snapshot.baseBranch.head, async ({ folder }) => {
    const plannerContext: PlannerContext = {
      agent,
      config,
      git,
      trusted,
      folder,
      images,
      warnings: describeUnseen(images),
    };
    if (!isPlanned(epic) && !options.force && !isForced(epic))
      await checkEpic(plannerContext, epic.body, given.epic, given.isAmended);
    const { answer, ...written } = await writeAndGrade(plannerContext, brief, given, options.granularity);
    return { answer, proposal: { ...written, warnings: plannerContext.warnings, usage: agent.usage } };
  });
}
