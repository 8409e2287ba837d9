import { asHalt, type Halt } from '../../domain/halt.js';
import { capReached, type Spent } from '../../domain/state/spend.js';
import { STORY_TRAILER } from '../../domain/tickets/names.js';
import { totalUsage, type Usage } from '../../domain/usage.js';
import {
  emptyJournal,
  runBuildIn,
  timeboxEnd,
  vetCommits,
  type Delivery,
  type EngineerContext,
  type BuildRequest,
  type JobSettings,
} from '../../steps/execute/index.js';
import { styled } from '../../steps/runtime/conventions/commit-style.js';
import { formatEdits } from '../../steps/runtime/conventions/formatter.js';
import { packBundle } from '../../systems/git/bundle.js';
import { moveTo, restoreTree } from '../../systems/git/checkout.js';
import { commitsBetween, commitTree, treeWith, type Commit, type Edits } from '../../systems/git/commits.js';
import type { Git } from '../../systems/git/git.js';
import type { Reader } from './editing.js';

export interface BranchContext {
  jobSettings: JobSettings;
  checkout: Git;
  engineerContext: EngineerContext;
  trusted: string;
  base: { name: string; head: string };
  start: string;
  /** Given when the publisher runs in the same process. */
  committed?: (delivery: Delivery) => Promise<unknown>;
}

/**
 * Stops the run early and keeps its commits. Thrown when time is up, a commit will be refused, or a part has
 * halted.
 */
export class StopEarly extends Error {
  constructor(readonly halt?: Halt) {
    super();
  }
}

/** The rows of a journal's usage that belong to the story with this key. */
export function usageOf<Row extends { task: string }>(story: string, usage: Row[]): Row[] {
  return usage.filter(({ task }) => task.startsWith(`${story}: `));
}

/** The branch that one run builds, with what the run has spent. Each `story` parameter is a story's key. */
export class StoryBranch {
  head: string;
  readonly journal = emptyJournal();
  readonly read: Reader = (path) => this.context.checkout.readFile(this.head, path);
  private readonly until: number;
  /** Until then, the untracked files in a job's workspace are its owner's. */
  private hasRunTasks = false;

  constructor(readonly context: BranchContext) {
    this.head = context.start;
    this.until = timeboxEnd(context.engineerContext.config);
  }

  /** Runs `build` and returns its commits, even if it stops early or throws. */
  async deliver(build: () => Promise<void>): Promise<Delivery> {
    try {
      await build();
      return await this.delivery(true);
    } catch (error) {
      const halt = error instanceof StopEarly ? error.halt : asHalt(error, 'execute-story');
      return { ...(await this.delivery(false)), halt };
    }
  }

  commits(): Promise<Commit[]> {
    return commitsBetween(this.context.checkout, this.context.base.head, this.head);
  }

  /** Stops the run if its time or its spend cap is used up. Call it before asking an agent. */
  requireTimeAndBudget(story: string): void {
    if (this.head !== this.context.start && Date.now() >= this.until) throw new StopEarly();
    const capped = capReached(this.context.engineerContext.config, this.spentOn(story), totalUsage([]));
    if (capped) throw capped;
  }

  addUsage(story: string, task: string, usage: Usage): void {
    this.journal.usage.push({ ...usage, task: `${story}: ${task}` });
  }

  async commit(story: string, subject: string, edits: Edits): Promise<void> {
    if (edits.size === 0) return;
    const { checkout, engineerContext } = this.context;
    const tree = await treeWith(checkout, this.head, await formatEdits(checkout, this.head, edits));
    const message = styled(engineerContext.commitStyle, { subject, trailers: { [STORY_TRAILER]: story } });
    await this.moveOn(await commitTree(checkout, tree, [this.head], message));
  }

  /** Removes what a failed task left in the checkout, so that it cannot become a part of the next story. */
  async dropUncommitted(): Promise<void> {
    const { checkout } = this.context;
    await moveTo(checkout, this.head);
    if (this.hasRunTasks) await restoreTree(checkout, this.head);
  }

  /** Runs the Task loop from the present head. */
  async work(story: string, request: Omit<BuildRequest, 'base' | 'start' | 'spent'>): Promise<void> {
    const { jobSettings, checkout, engineerContext, base } = this.context;
    this.requireTimeAndBudget(story);
    const whole = { ...request, base: base.head, start: this.head, spent: this.spentOn(story) };
    const pace = { until: this.until, committed: ({ head }: { head: string }) => this.moveOn(head) };
    const { head, finished, halt, journal } = await runBuildIn(
      jobSettings,
      checkout,
      engineerContext,
      whole,
      pace,
    );
    this.hasRunTasks = true;
    for (const { task, ...usage } of journal.usage) this.addUsage(story, task, usage);
    this.journal.friction.push(...journal.friction);
    this.journal.prompts.push(...journal.prompts);
    await this.moveOn(head);
    if (!finished) throw new StopEarly(halt);
  }

  private spentOn(story: string): Spent {
    const { usage } = this.journal;
    return { story: totalUsage(usageOf(story, usage)), epic: totalUsage(usage) };
  }

  private async moveOn(head: string): Promise<void> {
    const { checkout, engineerContext, base, committed } = this.context;
    const pushed = this.head;
    if (head === pushed) return;
    this.head = head;
    await moveTo(checkout, head);
    if ((await vetCommits(checkout, engineerContext.config, { base: base.head, pushed, head })).refusal)
      throw new StopEarly();
    await committed?.(await this.delivery(false));
  }

  private async delivery(finished: boolean): Promise<Delivery> {
    const { head, journal } = this;
    const { checkout, start, base } = this.context;
    await moveTo(checkout, head);
    const bundle = head === start ? undefined : await packBundle(checkout, [start, base.head]);
    return { result: { head, finished, journal }, bundle };
  }
}
