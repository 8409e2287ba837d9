// The steps that planning takes, called in this process.
import { advance } from '../../../src/steps/advance/index.js';
import { catchUp } from '../../../src/steps/intake/index.js';
import { planEpic } from '../../../src/steps/plan/index.js';
import { loadSnapshot } from '../../../src/systems/github/snapshot/snapshot.js';
import { startWorld } from '../../e2e/world.js';

export const start = (options = {}) => startWorld({ workflows: false, ...options });

export async function planIn(world, request = {}, context = undefined) {
  return planEpic(context ?? (await world.context()), { name: 'all' }, { epic: world.epic, ...request });
}

export async function snapshotOf(world) {
  return loadSnapshot((await world.context()).github, world.epic);
}

/** Does what the workflows would until nothing more can be planned, and gives the status and the attempts. */
export async function settle(world) {
  const context = await world.context();
  const attempts = [];
  for (;;) {
    const ended = attempts.map(({ id }) => id);
    const { data } = await advance(context, { epic: world.epic, ended, local: true, launch: async () => {} });
    const attempt = data.dispatched.find(({ step }) => step === 'plan');
    if (!attempt) return { ...data.status, attempts, dispatched: data.dispatched };
    attempts.push(attempt);
    await planEpic(context, { name: 'all' }, { attempt });
  }
}

export async function order(world, text, ticket = world.epic) {
  await world.maintainer.comment(ticket, text);
  await catchUp(await world.context(), await snapshotOf(world));
}

export async function command(world, text, ticket = world.epic) {
  await order(world, text, ticket);
  return settle(world);
}
