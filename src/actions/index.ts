import { HaltError } from '../domain/halt.js';
import { beginInvocation } from '../systems/child-process/invocation.js';
import { endChildrenWithThisProcess } from '../systems/child-process/running.js';
import { temporaryPath } from './inputs.js';
import { log, show, showCrash, type Shown } from './show.js';

const ACTIONS: Record<string, () => Promise<{ run: () => Promise<Shown> }>> = {
  advance: () => import('./advance.js'),
  'audit-gate': () => import('./audit-gate.js'),
  'close-epic': () => import('./close-epic.js'),
  'execute-story': () => import('./execute-story.js'),
  intake: () => import('./intake.js'),
  investigate: () => import('./investigate.js'),
  plan: () => import('./plan.js'),
  'review-pr': () => import('./review-pr.js'),
  'setup-agent': () => import('./setup-agent.js'),
  sweep: () => import('./sweep.js'),
  'validate-initiative': () => import('./validate-initiative.js'),
};

export async function runAction(name: string): Promise<void> {
  endChildrenWithThisProcess();
  beginInvocation({ log, transcriptFolder: temporaryPath('epicline-transcripts') });
  try {
    const load = ACTIONS[name];
    if (!load) throw new Error(`There is no action ${name}.`);
    await show(await (await load()).run());
  } catch (error) {
    await (error instanceof HaltError ? show({ summary: '', halt: error.at(name) }) : showCrash(error));
  }
}
