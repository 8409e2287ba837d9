import { asHalt } from '../../../domain/halt.js';
import { notionPage, statusFault } from '../../../steps/board/index.js';
import type { GitHub } from '../../../systems/github/client/client.js';
import { PROJECT_TOKEN_MEND, readProject } from '../../../systems/github/issues/projects.js';
import { secretNames } from '../../../systems/github/repository/settings.js';
import type { Caller } from '../caller.js';
import { fail, faultsOr, OFFLINE, unknown, warn, type DoctorCheck } from '../check.js';

/** Whether the caller passes one of these secrets and it is set. Nothing if this token may not list them. */
async function hasSecret(github: GitHub, caller: Caller | undefined, ...names: string[]) {
  const passed = names.flatMap((name) => caller?.secrets.get(name) ?? []);
  return passed.length > 0 && (await secretNames(github))?.some((name) => passed.includes(name));
}

/** Only warnings, since a project never stops the work. */
export const project: DoctorCheck = async ({ online, caller, config: { board } }) => {
  if (!board.project) return [];
  if (!online) return OFFLINE;
  const hasToken = await hasSecret(online.github, caller, 'project-token', 'app-id');
  const fault = await readProject(online.github, board.project).then(
    (found) => statusFault(found, board),
    (error: unknown) => {
      const { message, required_action } = asHalt(error, 'doctor');
      return { message, mend: required_action };
    },
  );
  return faultsOr('This token can update the project, and the workflow has an App or a personal token.', [
    fault && warn(fault.message, fault.mend),
    hasToken === false &&
      warn('The workflow has no App or personal token, so it cannot update the project.', PROJECT_TOKEN_MEND),
    hasToken === undefined &&
      unknown(
        'This token may not list secrets, and the project needs an App or a personal token.',
        PROJECT_TOKEN_MEND,
      ),
  ]);
};

export const notion: DoctorCheck = async ({ online, caller, config: { plan } }) => {
  if (plan.destination !== 'notion') return [];
  notionPage(plan['notion-page']);
  if (!online) return OFFLINE;
  const hasToken = await hasSecret(online.github, caller, 'notion-token');
  const mend = "Keep a Notion integration's secret as a repository secret, and pass it as `notion-token`.";
  return faultsOr('The Notion page is named, and its secret is set.', [
    hasToken === false && fail('The workflow has no `notion-token`.', mend),
    hasToken === undefined && unknown('This token may not list secrets.', mend),
  ]);
};
