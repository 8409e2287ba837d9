import { asHalt } from '../../domain/halt.js';
import type { IssueReading } from '../../domain/markers/story.js';
import { applyReading } from '../../domain/tickets/single-issue.js';
import { totalUsage } from '../../domain/usage.js';
import { Agent } from '../../systems/agent/agent.js';
import { treeOf } from '../../systems/git/commits.js';
import type { Git } from '../../systems/git/git.js';
import { withWorkingCopy } from '../runtime/context.js';
import type { Job } from '../runtime/job.js';
import type { EngineerContext } from './engineer/context.js';
import { readingOf, readIssue } from './issue-reader.js';
import { Checker } from './task-loop/checker.js';
import { emptyJournal } from './task-loop/journal.js';
import { runBuildIn, timeboxEnd, type Progress } from './task-loop/loop.js';
import { buildRequestFor } from './ticket-request.js';

/** The work half for a single issue that has not been read yet: set up, read the issue, then run the Task loop. */
export async function readAndBuild(
  job: Job,
  git: Git,
  engineerContext: EngineerContext,
): Promise<Progress & { reading?: IssueReading }> {
  const { context, snapshot, ticket: issue } = job;
  const { config, checks } = engineerContext;
  const until = timeboxEnd(config);
  const { base, start, brief, spent } = await buildRequestFor(job, git);
  const agent = new Agent(config, context.agentKey, { earlier: spent });
  agent.requireBudget();

  return withWorkingCopy(context, git, start, async (checkout) => {
    // Set-up comes first, so that no model is paid if it fails.
    const checker = new Checker(checkout, checks, context);
    await checker.prepare(await checkout.mergeBase(base, start));
    // A red base may cost one call. That goes to the engineer, because the issue may be about those very checks.
    const isBaseRed = start === base && (await checker.run(await treeOf(checkout, start))) !== undefined;

    const agentContext = { agent, git, trusted: snapshot.defaultBranch.head, folder: checkout.folder };
    const read = async () => {
      if (isBaseRed) return readingOf(issue);
      context.log(`Reading #${issue.number}`);
      return readIssue(agentContext, config, issue, brief);
    };
    const answered = await read().then(
      (reading) => ({ reading }),
      (error: unknown) => ({ halt: asHalt(error, 'execute-story') }),
    );
    const readerUsage = { task: 'reading the issue', ...agent.usage };
    if ('halt' in answered) {
      const journal = { ...emptyJournal(), usage: [readerUsage] };
      return { head: start, bundle: undefined, finished: false, journal, halt: answered.halt };
    }

    applyReading(issue, answered.reading);
    const total = totalUsage([spent.epic, agent.usage]);
    const request = { ...(await buildRequestFor(job, git)), spent: { story: total, epic: total } };
    const progress = await runBuildIn(context, checkout, { ...engineerContext, checker }, request, { until });
    if (!isBaseRed) progress.journal.usage.unshift(readerUsage);
    // If the base stays red, no reading is kept, so that a model reads the issue once someone has mended it.
    if (isBaseRed && progress.head === start) return progress;
    return { ...progress, reading: answered.reading };
  });
}
