import type { FailOn } from '../../domain/findings/finding.js';
import type { Gate } from '../../domain/state/attempt.js';
import { totalUsage, type Usage } from '../../domain/usage.js';
import { checkCommands } from '../../systems/checks/detect.js';
import type { Environment } from '../../systems/child-process/environment.js';
import { withCommit, withLinkedFiles } from '../../systems/git/checkout.js';
import type { Git } from '../../systems/git/git.js';
import { configAt } from '../runtime/trusted-config.js';
import { openChange } from './change.js';
import type { ChecksContext } from './checks-context.js';
import { planAudits, dueAudits } from './due-audits.js';
import { runRules, runWholeGate, spanOf } from './gate.js';
import { judge, type GateInput, type GateResult } from './judge.js';
import { withModelScopes } from './model-scope.js';
import { withStrictness } from './proof/index.js';
import { notRun } from './results.js';
import type { Change } from './rule.js';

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
  /** For a change that is no Story: what replaces `gates.proof`, and the type of Story that it is judged as. */
  proof?: 'strict' | 'advise';
  proofType?: Change['proofType'];
  /** The caller has the change reviewed next, and gives that review the result's `proof`. */
  reviewFollows?: boolean;
}

async function judgeRules(gateInput: GateInput): Promise<GateResult> {
  const results = await runRules(gateInput);
  for (const { name, when, why } of dueAudits(gateInput.auditPlan, 'checks', 'command', 'proof', 'model'))
    results.set(name, notRun(`only the rules were asked for${when ? `, though ${why}` : ''}`));
  return judge(gateInput, results);
}

/** A gate in a clone, with no GitHub. */
export async function auditLocally(
  git: Git,
  request: LocalAudit,
  log: (text: string) => void,
): Promise<GateResult & { usage: Usage }> {
  const { gate, storyType, proofType, agentKey: key, checksEnv = {} } = request;
  const [base, head] = await Promise.all([git.commit(request.base), git.commit(request.head)]);
  const { trusted = base } = request;
  const [config, { from, to }] = await Promise.all([configAt(git, trusted), spanOf(git, gate, base, head)]);
  const change = await withStrictness(
    { ...(await openChange(git, from, to, config)), storyType, proofType },
    request.proof,
  );
  const planned = planAudits(gate, change);
  const reviewFollows = request.reviewFollows ?? false;
  const gateInput: GateInput = {
    gate,
    change,
    auditPlan: request.rulesOnly
      ? planned
      : await withModelScopes(planned, { change, trusted, reviewFollows }),
    failOn: request.failOn ?? config.gates['fail-on'],
    reviewFollows,
    decisions: () => Promise.resolve([]),
  };
  if (request.rulesOnly) return { ...(await judgeRules(gateInput)), usage: totalUsage([]) };

  const checksContext: ChecksContext = {
    checks: await checkCommands(config, git, trusted),
    secrets: checksEnv,
    withCheckout: (commit, use) => withCommit(git, commit, withLinkedFiles(git, use)),
    personalClone: git,
    log,
    files: change.files,
  };
  const { results, usage } = await runWholeGate(gateInput, checksContext, { key, trusted });
  return { ...(await judge(gateInput, results)), usage };
}
