// A label as the repository's planning lock: GitHub lets only one run create a label of a name, and
// `issues: write` is enough for that.
import { z } from 'zod';
import { withLock, type LockStore } from '../../locking/lock.js';
import { GitHub, ignored } from '../client/client.js';
import { absentIfNotFound } from '../client/failure.js';
import { createLabel } from './labels.js';

const NAME = 'epicline-lock';

const READ = `query ($owner: String!, $repo: String!, $name: String!) {
  repository(owner: $owner, name: $repo) { label(name: $name) { id description } }
}`;
const readAnswer = z.object({
  label: z.object({ id: z.string(), description: z.string().nullable() }).nullable(),
});

// GraphQL names a label by its id. REST uses its name, which the next run's lock has too.
const REWRITE = `mutation ($id: ID!, $text: String!) {
  updateLabel(input: { id: $id, description: $text }) { clientMutationId }
}`;
const REMOVE = 'mutation ($id: ID!) { deleteLabel(input: { id: $id }) { clientMutationId } }';

export function lockLabel(github: GitHub): LockStore {
  const mutate = async (mutation: string, parameters: Record<string, string>) => {
    await github.mutate(mutation, { parameters, needs: 'issues: write', answer: ignored, ifLost: 'repeat' });
  };
  return {
    async read() {
      const { label } = await github.queryRepository(READ, { name: NAME }, readAnswer);
      return label ? { id: label.id, text: label.description ?? '' } : undefined;
    },
    create: (description) => createLabel(github, { name: NAME, color: 'ededed', description }),
    rewrite: (id, text) => mutate(REWRITE, { id, text }),
    remove: (id) => mutate(REMOVE, { id }).catch(absentIfNotFound),
  };
}

const holders = new WeakSet<GitHub>();

/** Calls `use` under the lock. A client that has it already goes straight on. */
export function withPlanningLock<T>(
  github: GitHub,
  log: (text: string) => void,
  use: () => Promise<T>,
): Promise<T> {
  if (holders.has(github)) return use();
  // With a client of its own, a renewal never queues behind a write that waits for a rate limit.
  const own = new GitHub(github.connection);
  return withLock(lockLabel(own), { now: () => own.now(), log }, () => {
    holders.add(github);
    return use().finally(() => holders.delete(github));
  });
}
