import { waves } from '../../base/graph.js';
import { blocks } from '../../base/markdown/blocks.js';
import { inline } from '../../base/markdown/escape.js';
import { HaltError } from '../../domain/halt.js';
import { draftsOf, storyIdentity, type Draft } from '../../domain/plan/drafts.js';
import { plannedStories, storyGraph, type Plan } from '../../domain/plan/plan.js';
import type { Ticket } from '../../domain/tickets/ticket.js';
import type { GitHub } from '../../systems/github/client/client.js';
import { address } from '../../systems/github/client/connection.js';
import type { Exported, Row } from '../../systems/notion/index.js';

export type { Exported };

/** The id in a page's URL, or the id itself. A page that is open beside another is named by `p`. */
export function notionPage(given: string | undefined): string {
  const text = given?.trim() ?? '';
  const url = URL.canParse(text) ? new URL(text) : undefined;
  const part = url ? (url.searchParams.get('p') ?? url.pathname) : text;
  const [, id] = /(?:^|[/-])([\da-f]{8}(?:-?[\da-f]{4}){3}-?[\da-f]{12})\/?$/i.exec(part) ?? [];
  if (id) return id.replaceAll('-', '').toLowerCase();
  throw new HaltError(
    'bad-input',
    text ? `\`${text}\` is neither the id nor the URL of a Notion page.` : 'No Notion page is named.',
    "Give the page's link as `notion-page`, or as `plan.notion-page` in the config.",
  );
}

export function requireNotionToken(given: string | undefined): string {
  const token = given?.trim() ?? '';
  if (/^[!-~]+$/.test(token)) return token;
  throw new HaltError(
    'missing-token',
    token ? 'The Notion token holds characters that no token has.' : 'There is no Notion token.',
    "Pass a Notion integration's secret as `notion-token`, or set NOTION_TOKEN on the command line.",
  );
}

const TYPES: Record<string, Row['type']> = { feature: 'Feature', story: 'Story' };
const STATUSES = { done: 'Done', cancelled: 'Cancelled' } as const;

/** A Story's page holds its Tasks. Each row comes after its parent and its blockers. */
function rowsOf(plan: Plan, epic: Ticket): Row[] {
  const drafts = draftsOf(plan, epic.title);
  const statuses = new Map(plannedStories(plan).map(({ key, status }) => [storyIdentity(key), status]));
  const order = waves(storyGraph(plan)).flat().map(storyIdentity);
  const isTask = ({ marker }: Draft) => marker.kind === 'task';
  return drafts
    .filter((draft) => !isTask(draft))
    .sort((one, other) => order.indexOf(one.identity) - order.indexOf(other.identity))
    .map(({ identity, marker, title, text, hints, parent, after }) => {
      const tasks = drafts.filter((draft) => isTask(draft) && draft.parent === identity);
      const status = statuses.get(identity);
      return {
        key: identity,
        title,
        type: TYPES[marker.kind] ?? 'Document',
        status: status ? STATUSES[status] : 'Not started',
        category: marker.type,
        hints,
        epic: `#${epic.number} ${epic.title}`,
        parent,
        blockers: after,
        texts: [
          text,
          ...tasks.map((task, at) => blocks(`## Task ${at + 1}: ${inline(task.title)}`, task.text)),
        ],
      };
    });
}

/** Makes the Epic's database under a Notion page match a plan. */
export async function exportPlan(
  { connection }: GitHub,
  epic: Ticket,
  plan: Plan,
  { page, token, log }: { page: string; token: string | undefined; log: (text: string) => void },
): Promise<Exported> {
  const notion = {
    token: requireNotionToken(token),
    apiUrl: address('NOTION_API_URL', 'https://api.notion.com'),
    // Notion allows three requests in the second that GitHub asks for between two writes.
    interval: connection.writeInterval * 0.35,
  };
  const { keepDatabase } = await import('../../systems/notion/index.js');
  const name = `${connection.repository.toLowerCase()}#${epic.number}`;
  return keepDatabase(notion, { page, name, title: epic.title }, rowsOf(plan, epic), log);
}
