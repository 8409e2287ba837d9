import { checkCommands } from '../checks/detect.js';
import { runChecks } from '../checks/run.js';
import { withCommit } from '../git/checkout.js';
import type { Git } from '../git/git.js';
import type { Gate } from '../model/attempt.js';
import type { FailOn } from '../model/finding.js';
import { configAt } from '../step/trusted-config.js';
import { judge, spanOf, type ChecksResult, type GateResult } from './gate.js';

export interface LocalAudit {
  gate: Gate;
  base: string;
  head: string;
  failOn: FailOn | undefined;
  rulesOnly: boolean;
}

/** A gate in a clone, with no GitHub. The config comes from the base. */
export async function auditLocally(
  git: Git,
  request: LocalAudit,
  log: (text: string) => void,
): Promise<GateResult> {
  const [base, head] = await Promise.all([git.commit(request.base), git.commit(request.head)]);
  const config = await configAt(git, base);
  const span = await spanOf(git, request.gate, base, head);

  let checks: ChecksResult = { notRun: 'only the rules were asked for' };
  if (!request.rulesOnly) {
    const commands = await checkCommands(config, git, base);
    const failure = await withCommit(git, span.to, ({ folder }) => runChecks(commands, folder, {}));
    if (failure) log(failure.output);
    checks = failure ?? 'passed';
  }
  return judge(request.gate, { git, ...span }, checks, request.failOn ?? config.gates['fail-on']);
}
