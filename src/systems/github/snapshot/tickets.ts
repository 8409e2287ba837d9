import { z } from 'zod';
import { HaltError } from '../../../domain/halt.js';
import { hasLabel, KIND_LABELS } from '../../../domain/tickets/names.js';
import type { GitHub } from '../client/client.js';
import { isRefusal } from '../client/failure.js';
import { allNodes, PAGE, pageOf } from '../client/paging.js';
import { labelNames } from '../issues/labels.js';
import { AUTHORED, authoredSchema, isTrusted } from '../repository/access.js';

/** For `.catch()` on a query for one issue. */
export function missingTicket({ connection }: GitHub, number: number): (error: unknown) => never {
  return (error) => {
    if (!isRefusal(error, 404)) throw error;
    if (/to a Repository/.test(error.message)) {
      throw new HaltError(
        'missing-permission',
        `The repository ${connection.repository} does not exist, or the token cannot see it.`,
        'Check its name, and that the token may read it.',
      );
    }
    throw new HaltError(
      'missing-ticket',
      `${connection.repository} has no issue #${number}.`,
      'Give the number of an issue, not of a pull request. One that was deleted or transferred is gone for Epicline.',
    );
  };
}

export interface Place {
  /** The nearest Epic: the issue itself, or one above it. */
  epic: number | undefined;
  /** Whether it can be built by itself. A tree of tickets whose top lacks the label `type::epic` cannot. */
  isPlain: boolean;
}

const ANCESTOR = 'number repository { id } labels(first: 100) { nodes { name } }';

/** The fields of an issue that `placeOf` needs. */
export const PLACE_FIELDS = `${ANCESTOR} subIssues(first: 1) { nodes { id } }
  parent { ${ANCESTOR} parent { ${ANCESTOR} parent { ${ANCESTOR} } } }`;

const ancestor = z.object({
  number: z.number(),
  repository: z.object({ id: z.string() }),
  labels: labelNames,
});
export const placeNode = ancestor.extend({
  subIssues: z.object({ nodes: z.array(z.unknown()) }),
  parent: ancestor.extend({ parent: ancestor.extend({ parent: ancestor.nullable() }).nullable() }).nullable(),
});

export function placeOf(issue: z.infer<typeof placeNode>): Place {
  const { parent, labels, repository, subIssues } = issue;
  const epic = [issue, parent, parent?.parent, parent?.parent?.parent].find(
    (each) => each?.repository.id === repository.id && hasLabel(each.labels, 'type::epic'),
  )?.number;
  const isTicket = parent !== null && Object.values(KIND_LABELS).some((label) => hasLabel(labels, label));
  return { epic, isPlain: epic === undefined && !isTicket && subIssues.nodes.length === 0 };
}

export async function findPlace(github: GitHub, number: number): Promise<Place> {
  const query = `query ($owner: String!, $repo: String!, $number: Int!) {
    repository(owner: $owner, name: $repo) { issue(number: $number) { ${PLACE_FIELDS} } }
  }`;
  const { issue } = await github
    .queryRepository(query, { number }, z.object({ issue: placeNode }))
    .catch(missingTicket(github, number));
  return placeOf(issue);
}

export async function findEpic(github: GitHub, number: number): Promise<number | undefined> {
  return (await findPlace(github, number)).epic;
}

export function outsideEpics(number: number): HaltError {
  return new HaltError(
    'missing-label',
    `#${number} belongs to no Epic: neither it nor an issue above it has the label \`type::epic\`.`,
    'Add the label `type::epic` to the Epic. An issue without sub-issues can also be built by itself, with `/sprint-execute`.',
  );
}

export async function epicAbove(github: GitHub, number: number): Promise<number> {
  const epic = await findEpic(github, number);
  if (epic === undefined) throw outsideEpics(number);
  return epic;
}

export async function openEpics(github: GitHub): Promise<{ number: number; labels: string[] }[]> {
  const query = `query ($owner: String!, $repo: String!, $after: String) {
    repository(owner: $owner, name: $repo) {
      issues(first: 100, after: $after, states: OPEN, labels: ["type::epic"]) {
        ${PAGE} nodes { number labels(first: 100) { nodes { name } } }
      }
    }
  }`;
  const answer = z.object({ issues: pageOf(z.object({ number: z.number(), labels: labelNames })) });
  const page = async (after: string | null) =>
    (await github.queryRepository(query, { after }, answer)).issues;
  return allNodes(await page(null), page);
}

/** An issue's author, and when its title or body last changed, in milliseconds since the epoch. */
async function lastEdit(github: GitHub, number: number) {
  const query = `query ($owner: String!, $repo: String!, $number: Int!) {
    repository(owner: $owner, name: $repo) {
      issue(number: $number) {
        lastEditedAt ${AUTHORED}
        timelineItems(last: 1, itemTypes: RENAMED_TITLE_EVENT) { nodes { ... on RenamedTitleEvent { createdAt } } }
      }
    }
  }`;
  const renames = z.object({ nodes: z.array(z.object({ createdAt: z.string() })) });
  const answer = z.object({
    issue: authoredSchema.extend({ lastEditedAt: z.string().nullable(), timelineItems: renames }),
  });
  const { issue } = await github.queryRepository(query, { number }, answer);
  const times = [issue.lastEditedAt, issue.timelineItems.nodes[0]?.createdAt];
  return { issue, time: Math.max(...times.map((time) => (time ? Date.parse(time) : 0))) };
}

/** Whether the title or body changed at or after a moment. Timestamps have whole seconds, so a tie counts. */
export async function editedSince(github: GitHub, number: number, moment: string): Promise<boolean> {
  return (await lastEdit(github, number)).time >= Date.parse(moment);
}

/** The same, for an issue whose author has no write access. */
export async function strangerEditedSince(github: GitHub, number: number, moment: string): Promise<boolean> {
  const { issue, time } = await lastEdit(github, number);
  return time >= Date.parse(moment) && !(await isTrusted(github, issue));
}
