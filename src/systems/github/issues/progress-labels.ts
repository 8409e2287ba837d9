import { z } from 'zod';
import { changeFor, tickBoxes, type WantedLabel } from '../../../domain/state/cascade.js';
import type { Snapshot } from '../../../domain/state/snapshot.js';
import type { GitHub } from '../client/client.js';
import { absentIfNotFound } from '../client/failure.js';
import { updateIssue } from './issues.js';
import { ensureLabels, labelNames } from './labels.js';

const FRESH_SECONDS = 10;
const ISSUES_PER_QUERY = 50;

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

function needsTicks(wanted: WantedLabel): boolean {
  return tickBoxes(wanted.ticket.body, wanted) !== wanted.ticket.body;
}

export function needsUpdate(wanted: WantedLabel): boolean {
  return changeFor(wanted) !== undefined || needsTicks(wanted);
}

/**
 * One write for each ticket that lacks its wanted label, which also ticks its boxes. A write replaces all labels
 * and the whole body, so an old copy would erase what people have changed since.
 */
export async function applyLabels(github: GitHub, snapshot: Snapshot, wanted: WantedLabel[]): Promise<void> {
  const due = wanted.filter(needsUpdate);
  let read = { at: snapshot.now, issues: [] as z.infer<typeof presentIssue>[] };
  for (const [index, each] of due.entries()) {
    const { ticket, label } = each;
    const find = () => read.issues.find(({ number }) => number === ticket.number);
    const isOld = Date.parse(github.now()) - Date.parse(read.at) >= FRESH_SECONDS * 1000;
    if (isOld || (!find() && (needsTicks(each) || read.issues.length > 0))) {
      const numbers = due.slice(index, index + ISSUES_PER_QUERY).map((each) => each.ticket.number);
      read = { issues: await presentIssues(github, numbers), at: github.now() };
    }
    const present = find();
    ticket.labels = present?.labels ?? ticket.labels;
    const body = present && tickBoxes(present.body, each);
    const change = changeFor(each);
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
    ticket.body = tickBoxes(ticket.body, each);
    ticket.labels = labels ?? ticket.labels;
    ticket.open &&= !change?.close;
  }
}
