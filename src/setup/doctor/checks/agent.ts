import { code } from '../../../base/markdown/escape.js';
import { plainPath } from '../../../base/paths.js';
import { agentFor } from '../../../domain/config/agent-choice.js';
import { CONFIG_PATH } from '../../../domain/config/config.js';
import { ROLES } from '../../../domain/config/roles.js';
import { agentAvailability } from '../../../systems/agent/availability.js';
import { fail, pass, warn, type DoctorCheck, type Repository, type Result } from '../check.js';

async function examineRole({ config, git, commit, caller }: Repository, role: string): Promise<Result> {
  const agent = agentFor(config, role);
  if (agent === 'none')
    return warn(
      'The config says `agent: none`, so Epics can be neither planned nor built.',
      `Name an agent in ${CONFIG_PATH}.`,
    );
  const reason = agentAvailability(config, undefined, role);
  if (typeof agent === 'string') {
    if (!reason) return pass(`The agent \`${agent}\` is installed here, and has a key.`);
    // The workflows install the agent themselves, and take its key from the secret.
    return (caller ? warn : fail)(
      `The agent cannot run on this machine: ${reason}.`,
      'To use `epicline run` here, install it and set its key.',
    );
  }
  const mend = `Correct \`agent.command\` in ${CONFIG_PATH}, or commit or install what it names.`;
  if (reason) return fail(`The agent cannot run: ${reason}.`, mend);
  for (const script of agent.command.filter((word) =>
    /^[\w.][\w./-]*\.(?:[cm]?[jt]s|py|sh|rb)$/.test(word),
  )) {
    if (!(await git.readFile(commit, plainPath(script))))
      return fail(`The agent's script ${code(script)} is not on the default branch.`, mend);
  }
  return pass(`The agent is ${code(agent.command.join(' '))}.`);
}

export const agent: DoctorCheck = async (repository) => {
  const oneRoleEach = new Map(ROLES.map((role) => [JSON.stringify(agentFor(repository.config, role)), role]));
  return Promise.all([...oneRoleEach.values()].map((role) => examineRole(repository, role)));
};
