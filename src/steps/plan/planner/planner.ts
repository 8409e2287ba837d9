import { z } from 'zod';
import type { Config } from '../../../domain/config/config.js';
import type { Granularity } from '../../../domain/config/plan.js';
import { prdText, techSpecText } from '../../../domain/plan/drafts.js';
import {
  MAX_FEATURES,
  planFaults,
  plannedStories,
  planSchema,
  type Plan,
  type PlannedFeature,
} from '../../../domain/plan/plan.js';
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
import { breakdownOf, critique, REVIEWER } from '../checking/rubric.js';
import type { Proposal } from '../proposal.js';
import { PLANNER, unlessUnknownRole, type PlannerContext } from './context.js';
import { decompose, featuresOf, outlineFaults, outlineSchema, type Outline } from './decomposer.js';
import { askPeople, checkEpic } from './epic-check.js';
import { gatherMaterial, type PlanningMaterial } from './material.js';

interface Outlined {
  features: Outline[];
}

/** What the planner is asked for: a first plan, or a change to one. */
export interface Brief<Answer extends Outlined> {
  answer: Role<Answer>['answer'];
  /** The words of those who want a change. */
  requests: string[];
  /** The plan to start from, which only the planner reads whole. */
  start: Material;
  /** Its Features, which an answer may leave as they are. */
  known: PlannedFeature[];
  material: Material;
  /** The current plan. Faults that it already has are not sent back to the planner. */
  before?: Plan;
  /** The whole plan that an answer stands for, given its Features with their Stories. */
  planOf: (answer: Answer, features: PlannedFeature[]) => Plan;
  faultsOf?: (answer: Answer, plan: Plan) => string[];
}

const document = planSchema.shape.prd.unwrap().trim().min(1, 'must not be empty');
const firstAnswer = planSchema.extend({
  prd: document,
  tech_spec: document,
  features: z.array(outlineSchema).min(1).max(MAX_FEATURES),
});

export function firstBrief(
  preview: Plan | undefined,
  requests: string[],
): Brief<z.infer<typeof firstAnswer>> {
  return {
    answer: firstAnswer,
    requests,
    start: { 'Your earlier proposal': preview && JSON.stringify(preview) },
    known: preview?.features ?? [],
    material: { 'What maintainers want changed in it': requests.join('\n\n') },
    planOf: (answer, features) => ({ ...answer, features }),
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
 * The planner writes, decomposers fill in the Features that it only outlined, and a fresh reviewer grades. A major
 * finding sends the plan back once. Minor ones are only shown in the plan's summary, since another round costs as
 * much as the first.
 */
async function writeAndGrade<Answer extends Outlined>(
  plannerContext: PlannerContext,
  brief: Brief<Answer>,
  given: PlanningMaterial,
  granularity: Granularity,
) {
  const { before } = brief;
  const faultsIn = await faultFinder(plannerContext, granularity, before);

  const write = async (known: PlannedFeature[], draft: Material, findings: Material) => {
    const planOf = (answer: Answer) => brief.planOf(answer, featuresOf(answer.features, known));
    const faultsOf = (answer: Answer) => {
      const plan = planOf(answer);
      if (blockingQuestions(plan).length > 0) return [];
      return [
        ...outlineFaults(answer.features, known),
        ...faultsIn(plan),
        ...(brief.faultsOf?.(answer, plan) ?? []),
      ];
    };
    const background = { ...given.epic, ...given.houseRules, ...given.rest };
    const material = { ...background, ...brief.start, ...brief.material, ...draft, ...findings };
    const outlined = await askRole(plannerContext, { ...PLANNER, answer: brief.answer }, material, faultsOf);
    haltOnBlocking(planOf(outlined));
    const outlines = await decompose(plannerContext, outlined.features, {
      known,
      material: { ...background, ...brief.material, ...findings },
      planOf: (features) => planOf({ ...outlined, features }),
      faultsOf: (features) => faultsOf({ ...outlined, features }),
    });
    const answer = { ...outlined, features: featuresOf(outlines, known) };
    return { answer, plan: planOf(answer) };
  };

  const grade = async (plan: Plan) => {
    if (before && prdText(plan) === prdText(before) && techSpecText(plan) === techSpecText(before))
      return undefined;
    const documents = {
      prd: prdText(plan),
      techSpec: techSpecText(plan),
      breakdown: breakdownOf(plan),
      linked: given.linked,
    };
    const review = await critique(plannerContext, documents, { ...given.epic, ...given.houseRules }).catch(
      unlessUnknownRole(plannerContext, REVIEWER.role, 'The documents were not graded'),
    );
    haltOnQuestions(review?.blocking_questions ?? []);
    return review;
  };

  const first = await write(brief.known, {}, {});
  const review = await grade(first.plan);
  if (!review?.findings.some(({ severity }) => severity === 'major')) return { ...first, review };
  const second = await write(
    [...first.plan.features, ...brief.known],
    { 'Your draft': JSON.stringify(first.answer) },
    {
      'What a reviewer found in your draft': JSON.stringify(
        [...review.findings, ...(review.left_out ?? [])],
        null,
        1,
      ),
    },
  );
  return { ...second, review: await grade(second.plan) };
}

export async function askPlanner<Answer extends Outlined>(
  job: Job,
  config: Config,
  brief: Brief<Answer>,
  options: { force: boolean; granularity: Granularity },
): Promise<{ answer: Answer; proposal: Proposal }> {
  const { context, snapshot, ticket: epic } = job;
  const agent = new Agent(config, context.agentKey);
  const trusted = snapshot.defaultBranch.head;
  const { git } = await openClone(context, trusted, snapshot.baseBranch.head);
  const given = await gatherMaterial(job, config, git, { ...options, requests: brief.requests });
  const said = Object.values({ ...brief.start, ...brief.material, ...given.epic });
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
      warnings: [...given.warnings, ...describeUnseen(images, config, 'planner')],
    };
    if (!isPlanned(epic) && !options.force && !isForced(epic))
      await checkEpic(plannerContext, epic.body, given.epic, given.isAmended);
    const { answer, ...written } = await writeAndGrade(plannerContext, brief, given, options.granularity);
    return { answer, proposal: { ...written, warnings: plannerContext.warnings, usage: agent.usage } };
  });
}
