// Why a call of an agent failed, as a halt.
import { CONFIG_PATH } from '../../domain/config/config.js';
import { HaltError, ModelLimit } from '../../domain/halt.js';
import { mask } from '../child-process/environment.js';
import { describeRefused, type WalledResult } from '../isolation/walls.js';
import type { Adapter, Reply } from './adapter.js';
import type { Broker } from './broker/broker.js';
import { limitIn } from './limit.js';

/** The agent was ended because its time was up. */
export class AgentTimeout extends HaltError {
  constructor(cause: string) {
    super(
      'agent-failed',
      cause,
      `Make the work smaller, or raise \`agent-limits.timeout-minutes\` in ${CONFIG_PATH}.`,
    );
  }
}

/** The agent used all its turns before it could answer. */
export class OutOfTurns extends HaltError {
  constructor(cause: string) {
    super('agent-failed', cause, `Make the work smaller, or raise \`agent-limits.turns\` in ${CONFIG_PATH}.`);
  }
}

const SAID_KEPT = 1000;

export function haltOf(
  { title, keyVariables }: Adapter,
  result: WalledResult,
  { error }: Reply,
): HaltError | undefined {
  const { failure, missing, exceeded, stderr } = result;
  if (!failure && !error) return undefined;
  const said = mask(error?.message ?? stderr)
    .trim()
    .slice(-SAID_KEPT);
  const cause = `${title} ${failure ?? 'failed'}${said ? `: ${said}` : '.'}`;
  if (missing) {
    return new HaltError(
      'missing-agent',
      cause,
      `Install it (in a workflow, the \`setup-agent\` step does, and says why if it cannot), or correct \`agent\` in ${CONFIG_PATH}.`,
    );
  }
  if (error?.outOfTurns) return new OutOfTurns(`${title} ran out of turns: ${said}`);
  if (exceeded === 'time') return new AgentTimeout(cause);
  if (exceeded === 'output') {
    const mend = `Find what it printed so much of, or raise \`agent-limits.output-megabytes\` in ${CONFIG_PATH}.`;
    return new HaltError('agent-failed', cause, mend);
  }
  // After those, because what it printed may tell of a limit that it had got past.
  if (error?.limit) return new ModelLimit(`${title} met a limit of its model: ${said}`, error.limit.resetsAt);
  if (error?.unauthorised) {
    const mend = `Pass its key as \`agent-key\`; with several agents, as \`NAME=key\` lines. On the command line, set ${keyVariables[0]}.`;
    return new HaltError('missing-agent', `${title} has no valid key: ${said}`, mend);
  }
  const mend = [
    ...result.refused.map(describeRefused),
    `If that names a setting or a model, correct it in ${CONFIG_PATH}. \`epicline doctor\` checks the agent's set-up. Otherwise try again.`,
  ].join(' ');
  return new HaltError('agent-failed', cause, mend);
}

/** The broker knows more of a failed request than a CLI tells, such as the headers that hold a reset time. */
export function haltOfUpstream({ title }: Adapter, broker: Broker | undefined): HaltError | undefined {
  const failure = broker?.failure;
  if (!failure) return undefined;
  const said = failure.message.trim().slice(0, SAID_KEPT);
  if (!failure.status) {
    const mend = `Check this machine's network, and \`base-urls\` in ${CONFIG_PATH}.`;
    return new HaltError('agent-failed', `${title} got no answer: ${said}`, mend);
  }
  const limit = limitIn(failure);
  return (
    limit && new ModelLimit(`${title} met a limit of its model: ${failure.status} ${said}`, limit.resetsAt)
  );
}
