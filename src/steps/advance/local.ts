import { parseConfig } from '../../domain/config/config.js';
import { HaltError } from '../../domain/halt.js';
import type { Attempt } from '../../domain/state/attempt.js';
import { loadPlainIssue } from '../../systems/github/snapshot/single-issues.js';
import { loadSnapshot } from '../../systems/github/snapshot/snapshot.js';
import { closeEpic } from '../close/index.js';
import { executeStory } from '../execute/index.js';
import { auditGate } from '../gates/index.js';
import { catchUp, catchUpSince, recordDirectCommand } from '../intake/index.js';
import { planEpic } from '../plan/index.js';
import { reviewChange } from '../review/index.js';
import { openClone, requireWriteAccess, type Context } from '../runtime/context.js';
import type { Outcome } from '../runtime/outcome.js';
import { describeWork, statusComment, statusOf, type Status } from '../status/index.js';
import { advance } from './index.js';

const ALL = { name: 'all' } as const;

/** What the workflows do for an attempt, with both halves in this process. */
export async function runAttempt(context: Context, attempt: Attempt): Promise<Outcome<unknown>> {
  const request = { target: { attempt }, failOn: undefined };
  const gate = () =>
    auditGate(context, ALL, { ...request, gate: attempt.gate ?? 1, reviewFollows: attempt.gate === 1 });
  switch (attempt.step) {
    case 'plan':
      return planEpic(context, ALL, { attempt, notionToken: process.env.NOTION_TOKEN });
    case 'execute':
      return executeStory(context, ALL, { attempt });
    case 'gate':
      return gate();
    case 'verify': {
      const gated = await gate();
      return gated.data?.verdict === 'pass'
        ? reviewChange(context, ALL, {
            ...request,
            audited: gated.data.audited,
            proof: attempt.gate === 1 ? gated.data.proof : undefined,
          })
        : gated;
    }
    case 'close':
      return closeEpic(context, ALL, attempt);
  }
}

export interface LocalRequest {
  /** The number of the Epic, or with `single` of the plain issue. */
  epic: number;
  single?: boolean;
  command: 'execute' | 'close';
  argument: string;
}

/** Takes an Epic or a single issue as far as it can go from this clone, with no Actions. Running it again resumes after a halt. */
export async function runLocally(
  shared: Context,
  { epic, single, command, argument }: LocalRequest,
): Promise<Outcome<Status> & { data: Status }> {
  // Stories run side by side here, so each needs a checkout of its own.
  const context = { ...shared, ownsWorkspace: false };
  const snapshot = await (single ? loadPlainIssue : loadSnapshot)(context.github, epic);
  requireWriteAccess(context, snapshot);
  parseConfig(snapshot.configFile);
  await openClone(context, snapshot.defaultBranch.head, snapshot.baseBranch.head);
  if (context.dryRun)
    return {
      summary: `Dry run: nothing was started.\n\n${statusComment(context.github, statusOf(snapshot))}`,
      data: statusOf(snapshot),
    };

  await catchUp(context, snapshot);
  const started = new Date(snapshot.now);
  await recordDirectCommand(context, epic, { name: command, argument });

  // What an earlier local run left behind has ended with it.
  const abandoned = snapshot.ledger.attempts.filter(({ local }) => local).map(({ id }) => id);
  const ended: string[] = [];
  const running = new Map<string, Promise<void>>();
  let crash: Error | undefined;
  const launch = (attempt: Attempt) => {
    context.log(`Starting ${describeWork(attempt)} for #${attempt.ticket}`);
    const finished = runAttempt(context, attempt)
      .then(({ halt }) => halt && context.log(`#${attempt.ticket}: ${halt.message}`))
      .catch((error: unknown) => {
        if (error instanceof HaltError) context.log(`#${attempt.ticket}: ${error.message}`);
        else crash = error instanceof Error ? error : new Error(String(error));
      })
      .finally(() => ended.push(attempt.id));
    running.set(attempt.id, finished);
    return Promise.resolve(undefined);
  };

  try {
    for (;;) {
      // Copied now: an attempt that ends while `advance` runs may not be in its snapshot yet.
      const known = [...ended];
      for (const id of known) running.delete(id);
      const { summary, data } = await advance(context, {
        epic,
        ended: known,
        abandoned,
        local: true,
        launch,
      });
      if (running.size === 0) {
        if (data.project) context.log(data.project);
        return { summary, data: data.status };
      }
      await Promise.race(running.values());
      if (crash) throw crash;
      await catchUpSince(context, epic, started);
    }
  } finally {
    await Promise.all(running.values());
  }
}
