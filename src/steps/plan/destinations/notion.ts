import { blocks, count } from '../../../base/markdown/blocks.js';
import { code } from '../../../base/markdown/escape.js';
import { prose } from '../../../base/markdown/prose.js';
import { parseConfig } from '../../../domain/config/config.js';
import type { Destination } from '../../../domain/config/plan.js';
import { HaltError } from '../../../domain/halt.js';
import { unpackPlan } from '../../../domain/plan/packed-plans.js';
import { plannedStories, type Plan } from '../../../domain/plan/plan.js';
import { planHistory } from '../../../domain/plan/stored-plans.js';
import { isPlanned, planningNeed } from '../../../domain/state/planning-progress.js';
import { keepNote } from '../../../systems/github/issues/comments.js';
import { exportPlan, notionPage, type Exported } from '../../board/index.js';
import type { Job } from '../../runtime/job.js';
import { currentPlan } from '../current-plan.js';
import { renderWarnings } from '../summary.js';

export interface DestinationRequest {
  /** By default, where the Epic's plan is bound already, or else what the config says. */
  destination?: Destination;
  notionPage?: string;
  notionToken?: string;
}

export interface NotionTarget {
  page: string;
  token: string | undefined;
}

/** Gives nothing if the plan goes to GitHub. */
export function notionTarget(
  { snapshot, ticket: epic }: Job,
  request: DestinationRequest,
): NotionTarget | undefined {
  const { plan } = parseConfig(snapshot.configFile);
  const next = planningNeed(epic);
  const stored = next && 'stored' in next ? next.stored : undefined;
  const isBound = stored ? stored.notion !== undefined : plan.destination === 'notion' && !isPlanned(epic);
  // Someone who names a Notion page does not expect GitHub tickets.
  const destination = request.destination ?? (isBound || request.notionPage ? 'notion' : 'github');
  if (destination !== 'notion') return undefined;
  const page = notionPage(request.notionPage ?? plan['notion-page'] ?? stored?.notion);
  return { page, token: request.notionToken };
}

/** The plan that needs no agent: the one that is due, else the one in the tickets, else the one last sent. */
function existingPlan({ snapshot, ticket: epic, attempt }: Job): Plan | undefined {
  const { cleared, exported } = planHistory(epic);
  if (cleared || attempt) return cleared && unpackPlan(cleared);
  return isPlanned(epic) ? currentPlan(snapshot) : exported && unpackPlan(exported);
}

/** Sends a person's plan, or the one at hand, to Notion. Gives nothing if there is none. */
export async function sendToNotion(
  job: Job,
  target: NotionTarget,
  given: Plan | undefined,
  warnings: string[] = [],
): Promise<{ summary: string; notion?: Exported } | undefined> {
  const { context, ticket: epic } = job;
  const plan = given ?? existingPlan(job);
  if (!plan) return undefined;
  const stories = count(plannedStories(plan).length, 'Story', 'Stories');
  if (context.dryRun)
    return {
      summary: `Dry run: nothing was created. A database under the Notion page ${target.page} would hold ${stories}.`,
    };

  const due = given ? undefined : planHistory(epic).cleared;
  const notion = await exportPlan(context.github, epic, plan, { ...target, log: context.log }).catch(
    (error: unknown) => {
      if (!due || !(error instanceof HaltError)) throw error;
      throw new HaltError(error.code, error.message, `${error.mend} The plan is stored on the Epic.`);
    },
  );
  const text = `The plan is in Notion, with ${stories}: ${notion.url}`;
  // A plan that was stored for GitHub is still to become tickets.
  if (due?.notion)
    await keepNote(context.github, epic, 'exported', { ticket: epic.number, plan: due.id }, prose(text));
  const dropped = notion.dropped.map(
    (key) => `the page ${code(key)} is no longer in the plan, and was left as it is`,
  );
  const done = `${count(notion.created, 'page')} created, ${notion.updated} updated.`;
  return { summary: prose(blocks(text, done, renderWarnings([...warnings, ...dropped]))), notion };
}
