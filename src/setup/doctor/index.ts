import { CONFIG_PATH, parseConfig } from '../../domain/config/config.js';
import { asHalt, isHalt } from '../../domain/halt.js';
import { openClone, type Context } from '../../steps/runtime/context.js';
import { configAt } from '../../steps/runtime/trusted-config.js';
import { Git } from '../../systems/git/git.js';
import { noCommits } from '../../systems/github/client/failure.js';
import { isReadOnly } from '../../systems/github/repository/access.js';
import { readHost } from '../../systems/github/repository/host.js';
import { readDefaultBranch } from '../../systems/github/repository/repository.js';
import { readAbilities } from '../../systems/github/repository/settings.js';
import { findCaller } from './caller.js';
import { fail, pass, type DoctorCheck, type Repository, type Result } from './check.js';
import { actionsPolicy } from './checks/actions-policy.js';
import { agent } from './checks/agent.js';
import { baseBranch } from './checks/base-branch.js';
import { notion, project } from './checks/boards.js';
import { rules } from './checks/branch-rules.js';
import { checks } from './checks/checks.js';
import { actions, issues } from './checks/github.js';
import { ref, runners } from './checks/host.js';
import { isolation } from './checks/isolation.js';
import { release } from './checks/release.js';
import { secrets } from './checks/secrets.js';
import { sweep } from './checks/sweep.js';
import { tagRules } from './checks/tag-rules.js';
import { workflow } from './checks/workflow.js';

const DOCTOR_CHECKS: Record<string, DoctorCheck> = {
  issues,
  actions,
  'actions-policy': actionsPolicy,
  workflow,
  ref,
  runners,
  sweep,
  'base-branch': baseBranch,
  secrets,
  'branch-rules': rules,
  'tag-rules': tagRules,
  checks,
  release,
  agent,
  isolation,
  project,
  notion,
};

export type Diagnosis = Result & { name: string };

async function reach(connect: () => Promise<Context>): Promise<Pick<Repository, 'commit' | 'online'>> {
  const context = await connect();
  const { github } = context;
  const abilities = await readAbilities(github);
  const { name, head } = await readDefaultBranch(github);
  const { remote } = await openClone(context, head);
  return { commit: head, online: { github, remote, abilities, defaultBranch: name } };
}

/** Looks for what would stop a first run. One fault hides no other: without GitHub, it still reads this clone. */
export async function diagnose(folder: string, connect: () => Promise<Context>): Promise<Diagnosis[]> {
  const git = await Git.open(folder);
  const found: Diagnosis[] = [];
  const failed = (name: string) => (error: unknown) => {
    const { message, required_action } = asHalt(error, 'doctor');
    found.push({ name, ...fail(message, required_action) });
    return undefined;
  };

  const reached = await reach(connect).catch((error: unknown) =>
    failed(isHalt(error, 'not-ready') ? 'commits' : 'token')(error),
  );
  const commit = reached?.commit ?? (await git.findCommit('HEAD'));
  if (!commit) {
    if (!found.some(({ name }) => name === 'commits')) failed('commits')(noCommits());
    return found;
  }
  const online = reached?.online;
  if (online) {
    const readOnly = isReadOnly(online.abilities.permission);
    const result = readOnly
      ? fail(
          'The token belongs to someone without write access, who can give no command.',
          'Use the token of someone with write access.',
        )
      : pass(`The token reaches ${online.github.connection.repository}.`);
    found.push({ name: 'token', ...result });
  }
  const config = await configAt(git, commit).catch(failed('config'));
  if (config) found.push({ name: 'config', ...pass(`${CONFIG_PATH} is valid, or absent.`) });

  const caller = await findCaller(git, commit);
  const host = online && caller?.host && (await readHost(online.github, caller.host).catch(failed('ref')));
  const repository = {
    git,
    commit,
    online,
    config: config ?? parseConfig(undefined),
    caller,
    host,
  };
  for (const [name, check] of Object.entries(DOCTOR_CHECKS)) {
    const results = await Promise.resolve(check(repository)).catch(failed(name));
    found.push(...(results ?? []).map((result) => ({ name, ...result })));
  }
  return found;
}
