// The steps that planning takes, called in this process.
import { advance } from '../../src/advance/index.js';
import { loadSnapshot } from '../../src/github/snapshot.js';
import { catchUp } from '../../src/intake/index.js';
import { planEpic } from '../../src/plan/index.js';
import { startWorld } from '../e2e/world.js';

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
