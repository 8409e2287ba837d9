import { z } from 'zod';
import { code } from '../../../base/markdown/escape.js';
import { HaltError } from '../../../domain/halt.js';
import type { Snapshot } from '../../../domain/state/snapshot.js';
import { hasLabel, LABELS, type Label } from '../../../domain/tickets/names.js';
import { ignored, type GitHub } from '../client/client.js';
import { Refusal } from '../client/failure.js';

/** Does nothing if the label exists. */
export async function createLabel(
  github: GitHub,
  label: { name: string; color: string; description: string },
): Promise<void> {
  await github
    .write({
      route: 'POST /labels',
      parameters: label,
      needs: 'issues: write',
      answer: ignored,
      ifLost: 'repeat',
    })
    .catch((error: unknown) => {
      // Another run, or a try whose answer was lost, has just made it.
      if (!(error instanceof Refusal && error.message.includes('already_exists'))) throw error;
    });
}

/** Gives the labels as the repository spells them, and creates those that it lacks. */
export async function ensureLabels(
  github: GitHub,
  snapshot: Pick<Snapshot, 'repositoryLabels'>,
  wanted: Label[],
): Promise<string[]> {
  for (const name of wanted.filter((label) => !hasLabel(snapshot.repositoryLabels, label))) {
    await createLabel(github, { name, ...LABELS[name] });
    snapshot.repositoryLabels.push(name);
  }
  return wanted.map(
    (label) => snapshot.repositoryLabels.find((name) => name.toLowerCase() === label) ?? label,
  );
}

/** An issue as REST answers a write to it. */
export const labelledIssue = z.object({
  number: z.number(),
  labels: z.array(z.object({ name: z.string() })),
});

/** GitHub drops labels without an error if the token may not set them. */
export function requireLabels(issue: z.infer<typeof labelledIssue>, wanted: string[]): void {
  const kept = issue.labels.map(({ name }) => name);
  const dropped = wanted.find((label) => !hasLabel(kept, label.toLowerCase()));
  if (dropped === undefined) return;
  throw new HaltError(
    'missing-permission',
    `GitHub took a write to #${issue.number}, but dropped its label ${code(dropped)}.`,
    'Use a token that has `issues: write`, or that of someone with write access.',
  );
}

export const labelNames = z
  .object({ nodes: z.array(z.object({ name: z.string() })) })
  .transform(({ nodes }) => nodes.map(({ name }) => name));
