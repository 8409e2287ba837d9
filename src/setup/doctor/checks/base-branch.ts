import { code } from '../../../base/markdown/escape.js';
import { Remote } from '../../../systems/git/remote.js';
import { repositoryUrl } from '../../../systems/github/client/connection.js';
import { readMainBranches } from '../../../systems/github/repository/branches.js';
import { findCaller } from '../caller.js';
import { faultsOr, OFFLINE, warn, type DoctorCheck } from '../check.js';

export const baseBranch: DoctorCheck = async ({ git, config, online }) => {
  if (!config['base-branch']) return [];
  if (!online) return OFFLINE;
  const { connection } = online.github;
  const { name, head } = (await readMainBranches(online.github)).baseBranch;
  await new Remote(git, `${repositoryUrl(connection)}.git`, connection.token).fetch(head);
  return faultsOr(`Work starts from ${code(name)}, and merges into it.`, [
    // For a pull request, GitHub runs the workflows of the branches that it joins.
    !(await findCaller(git, head)) &&
      warn(
        `No workflow on ${code(name)} calls \`sdlc.yml\`, so pull requests into it get no gate, and their merges wait for the sweep.`,
        `Merge ${code(online.defaultBranch)} into ${code(name)}, or copy the workflow there.`,
      ),
  ]);
};
