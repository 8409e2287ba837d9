import { checkCommands } from '../checks/detect.js';
import { withCommit } from '../git/checkout.js';
import type { Git } from '../git/git.js';
import type { Gate } from '../model/attempt.js';
import type { FailOn } from '../model/finding.js';
import { totalUsage, type Usage } from '../model/usage.js';
import type { Environment } from '../process/environment.js';
import { configAt } from '../step/trusted-config.js';
import { agendaFor, dueOf } from './agenda.js';
import { openChange } from './change.js';
import { runRules, runWholeGate, spanOf } from './gate.js';
import { judge, type Examination, type GateResult } from './judge.js';
import { notRun } from './results.js';
import type { Change } from './rule.js';
import type { Workshop } from './workshop.js';

export interface LocalAudit {
  gate: Gate;
  base: string;
  head: string;
  failOn: FailOn | undefined;
  rulesOnly: boolean;
  /** Where the config, the checks and the prompts come from. By default, the base. */
  trusted?: string;
  agentKey?: string;
  checksEnv?: Environment;
  storyType?: Change['storyType'];
}

async function judgeRules(examination: Examination): Promise<GateResult> {
  const results = await runRules(examination);
  for (const { name, when, why } of dueOf(examination.agenda, 'checks', 'command', 'proof', 'model'))
    results.set(name, notRun(`only the rules were asked for${when ? `, though ${why}` : ''}`));
  return judge(examination, results);
}

/** A gate in a clone, with no GitHub. */
export async function auditLocally(
  git: Git,
  request: LocalAudit,
  log: (text: string) => void,
): Promise<GateResult & { usage: Usage }> {
  const { gate, storyType, agentKey: key, checksEnv = {} } = request;
  const [base, head] = await Promise.all([git.commit(request.base), git.commit(request.head)]);
  const { trusted = base } = request;
  const [config, { from, to }] = await Promise.all([configAt(git, trusted), spanOf(git, gate, base, head)]);
  const change = { ...(await openChange(git, from, to, config)), storyType };
  const examination: Examination = {
    gate,
    change,
    agenda: agendaFor(gate, change),
    failOn: request.failOn ?? config.gates['fail-on'],
    decisions: () => Promise.resolve([]),
  };
  if (request.rulesOnly) return { ...(await judgeRules(examination)), usage: totalUsage([]) };

  const workshop: Workshop = {
    checks: await checkCommands(config, git, trusted),
    secrets: checksEnv,
    lend: (commit, use) => withCommit(git, commit, use),
    log,
    files: change.files,
  };
  const { results, usage } = await runWholeGate(examination, workshop, { key, trusted });
  return { ...(await judge(examination, results)), usage };
}
