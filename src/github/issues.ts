import { z } from 'zod';
import { changeFor, type Mark } from '../model/cascade.js';
import { checklistOf, standInNumber } from '../model/checklist.js';
import { hasLabel, LABELS, type Label } from '../model/names.js';
import type { Snapshot } from '../model/snapshot.js';
import { HEADINGS, itemsUnder, withTicks } from '../model/ticket-text.js';
import { ignored, type GitHub } from './client.js';
import { userSchema } from './comments.js';
import { absentIfNotFound, Refusal } from './failure.js';
import { labelNames } from './tree.js';

export const issueRef = z.object({ number: z.number(), id: z.number() });
export type IssueRef = z.infer<typeof issueRef>;

const firstLine = (body: string | null | undefined) => body?.split('\n', 1)[0];

export interface NewIssue {
  title: string;
  body: string;
  labels: string[];
  assignees?: string[];
  milestone?: number;
}

const foundIssue = issueRef.extend({ body: z.string().nullish(), user: userSchema.nullish() });

/** How many issues that others opened meanwhile may come before a lost one. */
const MAX_PROBES = 5;

/** Any list may lag behind a write, and a read by number does not. It looks past `gaps` unused numbers in a row. */
export async function issuesAfter(
  github: GitHub,
  number: number,
  { most = MAX_PROBES, gaps = 0 } = {},
): Promise<z.infer<typeof foundIssue>[]> {
  const issues: z.infer<typeof foundIssue>[] = [];
  for (let next = number + 1, last = number; issues.length < most && next <= last + gaps + 1; next++) {
    const parameters = { issue_number: next };
    const issue = await github
      .read({ route: 'GET /issues/{issue_number}', parameters, needs: 'issues: read', answer: foundIssue })
      .catch((error: unknown) => {
        if (!(error instanceof Refusal)) throw error;
      });
    if (!issue) continue;
    issues.push(issue);
    last = next;
  }
  return issues;
}

/**
 * The parent is set in the same write, so that a crash leaves no orphan. The body's marker identifies it.
 * `newest` is the highest issue number that the caller knows.
 */
export function createSubIssue(
  github: GitHub,
  parent: IssueRef,
  issue: NewIssue,
  newest = parent.number,
): Promise<IssueRef> {
  const isSame = ({ body }: z.infer<typeof foundIssue>) => firstLine(body) === firstLine(issue.body);
  return github.write({
    route: 'POST /issues',
    parameters: { ...issue, parent_issue_id: parent.id },
    needs: 'issues: write',
    answer: issueRef,
    ifLost: async () =>
      (await subIssuesOf(github, parent)).find(isSame) ?? (await issuesAfter(github, newest)).find(isSame),
  });
}

export function subIssuesOf(github: GitHub, parent: IssueRef) {
  return github.readPages({
    route: 'GET /issues/{issue_number}/sub_issues',
    parameters: { issue_number: parent.number },
    needs: 'issues: read',
    answer: z.array(foundIssue),
  });
}

/** Gives the labels as the repository spells them, and creates those that it lacks. */
export async function ensureLabels(
  github: GitHub,
  snapshot: Pick<Snapshot, 'repositoryLabels'>,
  wanted: Label[],
): Promise<string[]> {
  for (const name of wanted.filter((label) => !hasLabel(snapshot.repositoryLabels, label))) {
    await github
      .write({
        route: 'POST /labels',
        parameters: { name, ...LABELS[name] },
        needs: 'issues: write',
        answer: ignored,
        ifLost: 'repeat',
      })
      .catch((error: unknown) => {
        // Another run, or a try whose answer was lost, has just made it.
        if (!(error instanceof Refusal && error.message.includes('already_exists'))) throw error;
      });
    snapshot.repositoryLabels.push(name);
  }
  return wanted.map(
    (label) => snapshot.repositoryLabels.find((name) => name.toLowerCase() === label) ?? label,
  );
}

const FRESH_SECONDS = 10;
const ISSUES_PER_QUERY = 50;

/** Ticks what is built: the subtasks of a Task as it gets its label, and the Tasks of a Story's checklist. */
function tickBoxes(body: string, { ticket, label, built = [] }: Mark): string {
  if (ticket.marker?.tasks) {
    const isBuilt = ({ key }: { key: string }) => built.includes(standInNumber(ticket.number, key));
    return withTicks(
      body,
      checklistOf(body).filter((item) => !item.done && isBuilt(item)),
    );
  }
  const isBuilt = ticket.kind === 'task' && (label === 'agent::review' || label === 'agent::done');
  return isBuilt && changeFor({ ticket, label })
    ? withTicks(body, itemsUnder(body, HEADINGS.subtasks))
    : body;
}

const presentIssue = z.object({ number: z.number(), body: z.string(), labels: labelNames });

/** The bodies and labels of some issues as they are now. Gives nothing for an issue that is gone. */
async function presentIssues(github: GitHub, numbers: number[]): Promise<z.infer<typeof presentIssue>[]> {
  const fields = numbers.map(
    (number) => `n${number}: issue(number: ${number}) { number body labels(first: 100) { nodes { name } } }`,
  );
  const query = `query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { ${fields.join('\n')} }
  }`;
  const found = await github
    .queryRepository(query, {}, z.record(z.string(), presentIssue))
    .catch(absentIfNotFound);
  if (found || numbers.length === 1) return Object.values(found ?? {});
  // One missing issue fails the whole query.
  return (await Promise.all(numbers.map((number) => presentIssues(github, [number])))).flat();
}

/**
 * One write for each ticket that differs from its mark, which also ticks its boxes. A write replaces all labels
 * and the whole body, so an old copy would erase what people have changed since.
 */
export async function applyMarks(github: GitHub, snapshot: Snapshot, marks: Mark[]): Promise<void> {
  const needsTicks = (mark: Mark) => tickBoxes(mark.ticket.body, mark) !== mark.ticket.body;
  const due = marks.filter((mark) => changeFor(mark) ?? needsTicks(mark));
  let read = { at: snapshot.now, issues: [] as z.infer<typeof presentIssue>[] };
  for (const [index, mark] of due.entries()) {
    const { ticket, label } = mark;
    const find = () => read.issues.find(({ number }) => number === ticket.number);
    const isOld = Date.parse(github.now()) - Date.parse(read.at) >= FRESH_SECONDS * 1000;
    if (isOld || (!find() && (needsTicks(mark) || read.issues.length > 0))) {
      const numbers = due.slice(index, index + ISSUES_PER_QUERY).map((each) => each.ticket.number);
      read = { issues: await presentIssues(github, numbers), at: github.now() };
    }
    const present = find();
    ticket.labels = present?.labels ?? ticket.labels;
    const body = present && tickBoxes(present.body, mark);
    const change = changeFor(mark);
    if (!change && body === present?.body) continue;
    const labels = change && [
      ...change.kept,
      ...(await ensureLabels(github, snapshot, label ? [label] : [])),
    ];
    await updateIssue(github, ticket, {
      labels,
      ...(body !== present?.body && { body }),
      ...(change?.close && { state: 'closed', state_reason: 'completed' }),
    }).catch(absentIfNotFound);
    ticket.body = tickBoxes(ticket.body, mark);
    ticket.labels = labels ?? ticket.labels;
    ticket.open &&= !change?.close;
  }
}

export interface IssueChange {
  title?: string;
  body?: string;
  labels?: string[];
  state?: 'open' | 'closed';
  state_reason?: 'completed' | 'not_planned' | 'reopened';
}

export async function updateIssue(github: GitHub, { number }: IssueRef, change: IssueChange): Promise<void> {
  await github.write({
    route: 'PATCH /issues/{issue_number}',
    parameters: { issue_number: number, ...change },
    needs: 'issues: write',
    answer: ignored,
    ifLost: 'repeat',
  });
}
