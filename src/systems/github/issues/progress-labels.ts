import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import { batches } from '../../../base/collections.js';
import { HaltError } from '../../../domain/halt.js';
import { changeFor, tickBoxes, type WantedLabel } from '../../../domain/state/cascade.js';
import type { Snapshot } from '../../../domain/state/snapshot.js';
import { ignored, type GitHub } from '../client/client.js';
import { absentIfNotFound, isRefusal } from '../client/failure.js';
import { ensureLabels } from './labels.js';

/** GitHub publishes no limit for one request. */
const UPDATES_PER_REQUEST = 20;

const labelNode = z.object({ id: z.string(), name: z.string() });
const issueNode = z.object({
  id: z.string(),
  number: z.number(),
  body: z.string(),
  labels: z.object({ nodes: z.array(labelNode) }).transform(({ nodes }) => nodes),
});

interface Present {
  issues: z.infer<typeof issueNode>[];
  labels: z.infer<typeof labelNode>[];
}

/** GraphQL's `UpdateIssueInput`. */
interface Update {
  id: string;
  labelIds?: string[];
  body?: string;
  state?: 'CLOSED';
}

/** Some issues as they are now, without those that are gone, and the ids of some labels. */
async function readPresent(github: GitHub, numbers: number[], labels: string[]): Promise<Present> {
  const fields = [
    ...numbers.map(
      (number) =>
        `n${number}: issue(number: ${number}) { id number body labels(first: 100) { nodes { id name } } }`,
    ),
    ...labels.map((name, index) => `l${index}: label(name: ${JSON.stringify(name)}) { id name }`),
  ];
  const query = `query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { ${fields.join('\n')} }
  }`;
  const answer = z.record(z.string(), z.union([issueNode, labelNode, z.null()]));
  const found = await github.queryRepository(query, {}, answer).catch(absentIfNotFound);
  if (found || numbers.length === 1) {
    const nodes = Object.values(found ?? {}).filter((node) => node !== null);
    return { issues: nodes.filter((node) => 'body' in node), labels: nodes.filter((node) => 'name' in node) };
  }
  // One missing issue fails the whole query.
  const parts = await Promise.all(numbers.map((number) => readPresent(github, [number], labels)));
  return { issues: parts.flatMap((part) => part.issues), labels: parts.flatMap((part) => part.labels) };
}

export function needsUpdate(wanted: WantedLabel): boolean {
  return changeFor(wanted) !== undefined || tickBoxes(wanted.ticket.body, wanted) !== wanted.ticket.body;
}

function labelCalled(name: string, { labels }: Present) {
  const label = labels.find((each) => each.name.toLowerCase() === name);
  if (label) return label;
  throw new HaltError('github-unavailable', `GitHub does not show the label \`${name}\` yet.`, 'Try again.');
}

/** What is left to write for one ticket. The ticket, and its copy in `present`, then look as they will after it. */
function updateFor(wanted: WantedLabel, present: Present): Update | undefined {
  const { ticket, label } = wanted;
  const issue = present.issues.find(({ number }) => number === ticket.number);
  if (!issue) return undefined;
  ticket.labels = issue.labels.map(({ name }) => name);
  const update: Update = { id: issue.id };
  const body = tickBoxes(issue.body, wanted);
  if (body !== issue.body) update.body = issue.body = body;
  ticket.body = tickBoxes(ticket.body, wanted);

  const change = changeFor(wanted);
  if (!change) return update.body === undefined ? undefined : update;
  const kept = issue.labels.filter(({ name }) => change.kept.includes(name));
  issue.labels = label ? [...kept, labelCalled(label, present)] : kept;
  ticket.labels = issue.labels.map(({ name }) => name);
  ticket.open &&= !change.close;
  return { ...update, labelIds: issue.labels.map(({ id }) => id), ...(change.close && { state: 'CLOSED' }) };
}

/** GitHub carries them out in this order. */
async function sendUpdates(github: GitHub, updates: Update[]): Promise<void> {
  const names = updates.map((_, index) => `u${index}`);
  const mutation = `mutation (${names.map((name) => `$${name}: UpdateIssueInput!`).join(', ')}) {
    ${names.map((name) => `${name}: updateIssue(input: $${name}) { clientMutationId }`).join('\n')}
  }`;
  const parameters = Object.fromEntries(updates.map((update, index) => [`u${index}`, update]));
  await github
    .mutate(mutation, { parameters, needs: 'issues: write', answer: ignored, ifLost: 'repeat' })
    .catch(absentIfNotFound);
  // GitHub does not say whether its limit on writes counts a request or each of its parts, so each gets its pause.
  await sleep(github.connection.writeInterval * (updates.length - 1));
}

/** GitHub cuts off a request that costs too much. An update does no harm twice, so each half is then sent by itself. */
async function sendInParts(github: GitHub, updates: Update[]): Promise<void> {
  try {
    await sendUpdates(github, updates);
  } catch (error) {
    if (updates.length === 1 || !isRefusal(error, 422)) throw error;
    for (const half of batches(updates, Math.ceil(updates.length / 2))) await sendInParts(github, half);
  }
}

/**
 * Gives tickets their wanted labels and ticks their boxes, many in one request. An update replaces all labels and
 * the whole body, so each ticket is read just before: an old copy would erase what people have changed since.
 */
export async function applyLabels(github: GitHub, snapshot: Snapshot, wanted: WantedLabel[]): Promise<void> {
  for (const batch of batches(wanted.filter(needsUpdate), UPDATES_PER_REQUEST)) {
    const labels = await ensureLabels(github, snapshot, [
      ...new Set(batch.flatMap(({ label }) => label ?? [])),
    ]);
    const present = await readPresent(github, [...new Set(batch.map(({ ticket }) => ticket.number))], labels);
    const updates = batch.flatMap((each) => updateFor(each, present) ?? []);
    if (updates.length > 0) await sendInParts(github, updates);
  }
}
