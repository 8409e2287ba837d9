import { tierAbove } from '../../../domain/config/agents.js';
import { HaltError } from '../../../domain/halt.js';
import { usageSince } from '../../../domain/state/spend.js';
import { TASK_TRAILER } from '../../../domain/tickets/names.js';
import { AgentTimeout } from '../../../systems/agent/agent.js';
import type { Material } from '../../../systems/agent/prompt.js';
import type { CheckFailure } from '../../../systems/checks/run.js';
import { restorePaths, restoreTree } from '../../../systems/git/checkout.js';
import { changedPaths } from '../../../systems/git/diff.js';
import type { Git } from '../../../systems/git/git.js';
import { stageFiles } from '../../../systems/git/staging.js';
import { describeUnseen } from '../../runtime/images.js';
import type { Assignment, BuildRequest } from '../build-request.js';
import { describeRework } from '../rework.js';
import { Checker } from '../task-loop/checker.js';
import { EarlyProof } from '../task-loop/early-proof.js';
import { pathIn } from '../task-loop/evidence.js';
import { branchState } from '../task-loop/history.js';
import { emptyJournal, noteFriction } from '../task-loop/journal.js';
import { checksFeedback, Proving, type Proven, type Start } from '../task-loop/proving.js';
import { restoreUnfinished } from '../task-loop/unfinished.js';
import { whileAgentWorks } from '../work-tree/git-state.js';
import { FileSelection, named } from '../work-tree/selection.js';
import { answerSchema, obstacleIn, type Answer } from './answer.js';
import { assemble, type Situation } from './briefing.js';
import type { BuildContext, EngineerContext } from './context.js';

const MAX_FAILURES = 3;
const MAX_ASSUMPTIONS = 5;
const MAX_LEFT_OUT = 50;
/** A timer may fire a moment early. */
const TIMER_SLACK_MS = 100;

/** The situation of an assignment that begins at `parent`, before any try. */
export async function situationOf(
  { config, checks, library }: EngineerContext,
  git: Git,
  { brief, base, rework }: BuildRequest,
  assignment: Assignment,
  parent: string,
): Promise<Situation> {
  return {
    library,
    brief,
    assignment,
    branch: await branchState(git, base, parent),
    checks: checks.commands.map(({ command }) => command),
    findings: rework && TASK_TRAILER in assignment.message.trailers ? describeRework(rework) : undefined,
    feedback: {},
    budget: config.execute['context-tokens'],
  };
}

/** The timebox ran out before the assignment was finished. */
export class OutOfTime extends Error {}

/** Has the agent change a checkout, and gives back only trees that were proved here. */
export class Engineer {
  readonly journal = emptyJournal();
  readonly checker: Checker;
  private readonly earlyProof: EarlyProof;
  /** When to give an assignment up for the next run, in milliseconds since the epoch. */
  deadline = Infinity;

  constructor(
    private readonly buildContext: BuildContext,
    private readonly request: BuildRequest,
  ) {
    this.checker =
      buildContext.checker ?? new Checker(buildContext.checkout, buildContext.checks, buildContext.context);
    this.earlyProof = new EarlyProof(buildContext, request);
    for (const text of describeUnseen(request.brief.images, buildContext.config, 'engineer'))
      noteFriction(this.journal, request.key, 'ambiguity', text);
  }

  /** `failure` is how the checks fail before the agent starts, where that is known. */
  async carryOut(assignment: Assignment, start: Start, failure?: CheckFailure): Promise<Proven> {
    const { agent } = this.buildContext;
    const before = agent.usage;
    try {
      return await this.prove(assignment, start, failure);
    } catch (error) {
      if (error instanceof HaltError) {
        const kind = error.code === 'agent-blocked' ? 'ambiguity' : 'error';
        noteFriction(this.journal, assignment.key, kind, error.message);
      }
      throw error;
    } finally {
      const usage = usageSince(before, agent.usage);
      if (Object.values(usage).some(Boolean)) this.journal.usage.push({ task: assignment.key, ...usage });
    }
  }

  private async prove(assignment: Assignment, start: Start, known?: CheckFailure): Promise<Proven> {
    const { buildContext, request, checker, journal } = this;
    const { checkout } = buildContext;
    await checker.prepare(start.baseline);
    // An install may have rewritten a lockfile, which would pass for the agent's work.
    await restoreTree(checkout, start.tree);
    const situation = await situationOf(buildContext, checkout, request, assignment, start.parent);
    const proving = new Proving({ checkout, checker, brief: request.brief, assignment, start });
    const selection = new FileSelection({
      checkout,
      checker,
      start: start.tree,
      planned: assignment.files,
      beforeChecks: (tree) => proving.requirePlannedPackages(tree),
    });

    const resumed = await restoreUnfinished(checkout, assignment, start, request.unfinished?.commit);
    let feedback: Material = { ...(known && checksFeedback(known)), ...resumed };
    for (let calls = 1, failures = 0; ; calls++) {
      const tier = tierAbove(assignment.tier, failures);
      const [given, gitState] = await whileAgentWorks(checkout, () =>
        this.ask({ ...situation, assignment: { ...assignment, tier }, feedback }, calls === 1),
      );
      const answer = await this.withoutRecords(start, given);
      const selected = await selection.select(answer, gitState);
      if ('question' in selected) {
        proving.noteClaims(answer);
        noteFriction(journal, assignment.key, 'retry', selected.question);
        feedback = { 'Your work is kept. Settle this before it is committed': selected.question };
        continue;
      }

      const result = await proving.judge(selected.tree, answer);
      const objection = 'tree' in result && (await this.earlyProof.objection(assignment, start, result.tree));
      if (objection) {
        noteFriction(journal, assignment.key, 'retry', objection.summary);
        feedback = {
          'The checks pass and your work is kept, but running the tests with and without it showed this':
            objection.feedback,
        };
        continue;
      }
      if ('tree' in result) {
        const { leftOut } = selected;
        if (leftOut.length > 0)
          noteFriction(journal, assignment.key, 'ambiguity', `Left out of the commit: ${named(leftOut)}.`);
        for (const text of answer.assumptions?.slice(0, MAX_ASSUMPTIONS) ?? [])
          noteFriction(journal, assignment.key, 'ambiguity', text);
        return { ...result, leftOut: leftOut.slice(0, MAX_LEFT_OUT) };
      }
      if (++failures === MAX_FAILURES) throw result.halt(failures);
      noteFriction(journal, assignment.key, 'retry', result.reason);
      const removed = selected.leftOut.length > 0 && {
        'Removed before the checks, as no part of the work': named(selected.leftOut),
      };
      const changed = await changedPaths(checkout, start.tree, selected.tree);
      const lastTry = `It changed ${named(changed) || 'nothing'}, and said: ${answer.summary}`;
      feedback = { 'What the last try did': lastTry, ...removed, ...result.feedback };
    }
  }

  /** Takes back what the agent did to the story and sprint files, which only Epicline writes. */
  private async withoutRecords(start: Start, answer: Answer): Promise<Answer> {
    const { checkout } = this.buildContext;
    const records = this.request.recordKeeping?.paths.filter((path) => !start.conflicts.includes(path));
    if (!records) return answer;
    const isRecord = (path: string) => records.includes(pathIn(checkout, path));
    const changed = await changedPaths(checkout, start.tree, await stageFiles(checkout, start.tree));
    await restorePaths(checkout, start.tree, changed.filter(isRecord));
    const files = answer.files?.filter((path) => !isRecord(path));
    return { ...answer, files, evidence: answer.evidence?.filter(({ path }) => !isRecord(path)) };
  }

  private async ask(situation: Situation, isFirst: boolean): Promise<Answer> {
    const { agent, checkout, context } = this.buildContext;
    const { key, name, tier } = situation.assignment;
    agent.requireBudget();
    const { prompt, contents } = await assemble(situation);
    const minutesLeft = (this.deadline - Date.now()) / 60_000;
    if (minutesLeft <= 0) throw new OutOfTime();
    if (isFirst) this.journal.prompts.push({ task: key, ...contents });

    context.log(`Working on ${name} of ${this.request.key}`);
    const question = { role: 'engineer', mode: 'edit', tier, folder: checkout.folder, prompt } as const;
    const answer = await agent
      .ask({
        ...question,
        images: this.request.brief.images,
        answer: answerSchema,
        timeoutMinutes: minutesLeft,
      })
      .catch((error: unknown) => {
        throw error instanceof AgentTimeout && Date.now() >= this.deadline - TIMER_SLACK_MS
          ? new OutOfTime()
          : error;
      });
    const obstacle = obstacleIn(answer, name);
    if (obstacle) throw obstacle;
    return answer;
  }
}
