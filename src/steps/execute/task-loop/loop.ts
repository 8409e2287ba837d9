import type { Config } from '../../../domain/config/config.js';
import { asHalt, type Halt } from '../../../domain/halt.js';
import { EVIDENCE_TRAILER, FILE_TRAILER, LEFT_OUT_TRAILER } from '../../../domain/tickets/names.js';
import { Agent } from '../../../systems/agent/agent.js';
import { checkCommands } from '../../../systems/checks/detect.js';
import type { CheckFailure } from '../../../systems/checks/run.js';
import { packBundle } from '../../../systems/git/bundle.js';
import { moveTo, restoreTree } from '../../../systems/git/checkout.js';
import { commitTree, mergeTrees, treeOf, treeWith } from '../../../systems/git/commits.js';
import type { Git } from '../../../systems/git/git.js';
import { withWorkingCopy, type Context } from '../../runtime/context.js';
import { commitStyleAt, styled } from '../../runtime/conventions/commit-style.js';
import { formatEdits } from '../../runtime/conventions/formatter.js';
import type { Assignment, BuildRequest, Rework } from '../build-request.js';
import type { BuildContext, EngineerContext } from '../engineer/context.js';
import { Engineer, OutOfTime } from '../engineer/engineer.js';
import { readLibrary } from '../engineer/library.js';
import { vetCommits } from '../publish/vetting.js';
import { needsAgent, reworkAssignment } from '../rework.js';
import { evidenceTrailer } from './evidence.js';
import { noteChange, type Journal } from './journal.js';
import type { Proven, Start } from './proving.js';
import { subjectFor } from './subject.js';
import { commitUnfinished, isCutOff } from './unfinished.js';

/** How far the loop has got. */
export interface Progress {
  head: string;
  /** The commits from the request's start to `head`, if there are any. */
  bundle: Uint8Array | undefined;
  /** A commit on top of `head` with the files of an agent that was cut off. It is in the bundle too. */
  unfinished?: string;
  /** Whether all of the request is done. */
  finished: boolean;
  journal: Journal;
  halt?: Halt;
}

export interface Pace {
  /** When the timebox ends, in milliseconds since the epoch. */
  until: number;
  /** Hand over after the first commit. */
  checkpoint?: boolean;
  /** Publishes each commit but the last as soon as it is made. */
  committed?: (progress: Progress) => Promise<void>;
}

export async function engineerContextAt(git: Git, trusted: string, config: Config): Promise<EngineerContext> {
  const checks = await checkCommands(config, git, trusted);
  return {
    config,
    checks,
    commitStyle: await commitStyleAt(git, trusted),
    library: await readLibrary(git, trusted, config),
  };
}

/** Has the engineer do one Task after another, and commits each once its checks pass. */
class TaskLoop {
  private head: string;
  private unfinished: string | undefined;
  private readonly engineer: Engineer;

  constructor(
    private readonly buildContext: BuildContext,
    private readonly request: BuildRequest,
  ) {
    this.head = request.start;
    this.engineer = new Engineer(buildContext, request);
  }

  async run({ until, checkpoint, committed }: Pace): Promise<Progress> {
    const { rework, tasks, base } = this.request;
    const { checkout, config } = this.buildContext;
    const steps = [
      ...(rework ? [() => this.mend(rework)] : []),
      ...tasks.map((task) => () => this.build(task)),
    ];
    try {
      for (const step of steps) {
        const pushed = this.head;
        await step();
        if (this.head === pushed || step === steps.at(-1)) continue;
        // The timebox applies only after a first commit, or a run with a long Task would be restarted for ever.
        this.engineer.deadline = until;
        // Stop at a commit that the publisher will refuse, since nothing built on it could be pushed.
        if (checkpoint || (await vetCommits(checkout, config, { base, pushed, head: this.head })).refusal)
          return await this.progress(false);
        if (committed) await committed(await this.progress(false));
      }
      return await this.progress(true);
    } catch (error) {
      const halt = error instanceof OutOfTime ? undefined : asHalt(error, 'execute-story');
      return { ...(await this.progress(false)), halt };
    }
  }

  private async progress(finished: boolean): Promise<Progress> {
    const { head, unfinished, request, buildContext, engineer } = this;
    const tip = unfinished ?? head;
    // The agent may have left files that git cannot replace, and the commits must be handed over all the same.
    await moveTo(buildContext.checkout, tip).catch(() =>
      buildContext.checkout.run(['update-ref', '--no-deref', 'HEAD', tip]),
    );
    const bundle =
      tip === request.start
        ? undefined
        : await packBundle(buildContext.checkout, [request.start, request.base]);
    return { head, unfinished, bundle, finished, journal: engineer.journal };
  }

  private async commit(assignment: Assignment, proven: Proven, parents: string[]): Promise<void> {
    const { checkout } = this.buildContext;
    const subject = subjectFor(assignment.message, parents.length === 1 ? proven.subject : undefined);
    const message = { ...assignment.message, subject };
    noteChange(this.engineer.journal, assignment.key, proven);
    const entries = await this.request.recordKeeping?.entriesFor(assignment, proven);
    const tree = entries
      ? await treeWith(checkout, proven.tree, await formatEdits(checkout, proven.tree, entries))
      : proven.tree;
    const trailers = {
      ...message.trailers,
      [FILE_TRAILER]: proven.claims.length > 0 ? [...proven.claims, ...(entries?.keys() ?? [])] : [],
      [LEFT_OUT_TRAILER]: proven.leftOut,
      [EVIDENCE_TRAILER]: proven.evidence.map(evidenceTrailer),
    };
    this.head = await commitTree(
      checkout,
      tree,
      parents,
      styled(this.buildContext.commitStyle, { ...message, trailers }),
    );
    await moveTo(checkout, this.head);
  }

  /** Has the engineer carry out an assignment that starts from the files of `start.parent`, and commits it. */
  private async carryOut(assignment: Assignment, start: Start, failure?: CheckFailure): Promise<void> {
    const { checkout, commitStyle } = this.buildContext;
    const proven = await this.engineer.carryOut(assignment, start, failure).catch(async (error: unknown) => {
      if (this.request.unfinished && isCutOff(error))
        this.unfinished = await commitUnfinished(checkout, assignment, start, commitStyle);
      throw error;
    });
    await this.commit(assignment, proven, [start.parent]);
  }

  private async build(task: Assignment): Promise<void> {
    const parent = this.head;
    const start = {
      parent,
      tree: await treeOf(this.buildContext.checkout, parent),
      baseline: parent,
      conflicts: [],
    };
    await this.carryOut(task, start);
  }

  /** Commits nothing if all that failed was the checks, and they pass here: the gate then runs again. */
  private async mend(rework: Rework): Promise<void> {
    const { request, engineer } = this;
    const { base, key, trailers } = request;
    const { checkout } = this.buildContext;
    let parent = this.head;
    if (rework.merge && !(await checkout.isAncestor(base, parent))) {
      const { tree, conflicts } = await mergeTrees(checkout, parent, base);
      if (conflicts.length > 0) {
        const assignment = reworkAssignment(request, rework, conflicts);
        const proven = await engineer.carryOut(assignment, { parent, tree, baseline: base, conflicts });
        return this.commit(assignment, proven, [parent, base]);
      }
      const subject = `Merge ${rework.merge} into ${key}`;
      parent = await commitTree(
        checkout,
        tree,
        [parent, base],
        styled(this.buildContext.commitStyle, { subject, trailers }),
      );
      await moveTo(checkout, parent);
    }

    const tree = await treeOf(checkout, parent);
    const baseline = await checkout.mergeBase(base, parent);
    await engineer.checker.prepare(baseline);
    await restoreTree(checkout, tree);
    const failure = await engineer.checker.run(tree);
    if (!failure && !needsAgent(rework)) {
      this.head = parent;
      return;
    }
    const assignment = reworkAssignment(request, rework, []);
    const start = { parent, tree, baseline, conflicts: [] };
    await this.carryOut(assignment, start, failure);
  }
}

export type JobSettings = Pick<Context, 'agentKey' | 'checksEnv' | 'log' | 'ownsWorkspace'>;

/** When a timebox that starts now ends. */
export function timeboxEnd({ execute }: Config): number {
  return Date.now() + execute['timebox-minutes'] * 60_000;
}

/**
 * The Task loop: answers what sent the work back, then builds the Tasks in order. It writes to no branch. The
 * checkout must show the request's start, and is left at the last commit.
 */
export function runBuildIn(
  jobSettings: JobSettings,
  checkout: Git,
  engineerContext: EngineerContext,
  request: BuildRequest,
  pace: Pace,
): Promise<Progress> {
  const agent = new Agent(engineerContext.config, jobSettings.agentKey, { earlier: request.spent });
  return new TaskLoop({ ...engineerContext, context: jobSettings, agent, checkout }, request).run(pace);
}

/** The Task loop, in a working copy of its own. */
export function runBuild(
  jobSettings: JobSettings,
  git: Git,
  engineerContext: EngineerContext,
  request: BuildRequest,
  pace?: Omit<Pace, 'until'>,
): Promise<Progress> {
  const until = timeboxEnd(engineerContext.config);
  return withWorkingCopy(jobSettings, git, request.start, (checkout) =>
    runBuildIn(jobSettings, checkout, engineerContext, request, { ...pace, until }),
  );
}
