import { code } from '../../../base/markdown/escape.js';
import { DAILY_SWEEP, HOURLY_SWEEP } from '../../../steps/intake/index.js';
import { absentIfForbidden } from '../../../systems/github/client/failure.js';
import { listWorkflows } from '../../../systems/github/repository/workflows.js';
import { fail, faultsOr, unknown, warn, type DoctorCheck } from '../check.js';

const RUN_INIT =
  'Run `epicline init --from OWNER/REPO@REF` again, which adds the sweep files and overwrites nothing';

export const sweep: DoctorCheck = async ({ git, commit, caller, online }) => {
  if (!caller) return [];
  const missing: string[] = [];
  for (const file of [DAILY_SWEEP, HOURLY_SWEEP])
    if (!(await git.readFile(commit, `.github/workflows/${file}`))) missing.push(code(file));
  const sweepsItself = caller.events.includes('schedule');
  const workflows = online && (await listWorkflows(online.github).catch(absentIfForbidden));
  const stateOf = (path: string) =>
    workflows?.find(({ file }) => path === `.github/workflows/${file}`)?.state;
  // Epicline itself switches the sweeps on and off.
  const judgedApart = [
    caller.path,
    ...[DAILY_SWEEP, HOURLY_SWEEP].map((file) => `.github/workflows/${file}`),
  ];
  const disabledCallers = [...new Set(caller.calls.map(({ path }) => path))].filter(
    (path) => !judgedApart.includes(path) && stateOf(path)?.startsWith('disabled'),
  );

  return faultsOr('The sweep runs daily, and hourly while work is under way.', [
    sweepsItself &&
      warn(
        `${code(caller.path)} has its own \`schedule\`. An hourly one bills up to 744 minutes a month and as much again for each open Epic, and after 60 quiet days GitHub disables the whole workflow.`,
        `${missing.length > 0 ? `${RUN_INIT}. Then delete` : 'Delete'} \`schedule\` from ${code(caller.path)}.`,
      ),
    !sweepsItself &&
      missing.length > 0 &&
      warn(`Without ${missing.join(' and ')}, a step whose run died may not be restarted.`, `${RUN_INIT}.`),
    stateOf(caller.path)?.startsWith('disabled') &&
      fail(
        `${code(caller.path)} is disabled, so no command starts anything.`,
        'Enable it in the Actions tab.',
      ),
    ...disabledCallers.map((path) =>
      warn(`${code(path)} is disabled, so what it calls never runs.`, 'Enable it in the Actions tab.'),
    ),
    !workflows && unknown('It could not be read whether a workflow is disabled.', 'Look in the Actions tab.'),
    stateOf(`.github/workflows/${DAILY_SWEEP}`) === 'disabled_manually' &&
      warn(
        `${code(DAILY_SWEEP)} is disabled, so a dropped command is not picked up.`,
        'Enable it in the Actions tab.',
      ),
  ]);
};
