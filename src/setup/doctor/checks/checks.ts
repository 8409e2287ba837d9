import { atMost } from '../../../base/markdown/blocks.js';
import { code } from '../../../base/markdown/escape.js';
import { CONFIG_PATH, SETUP_ACTION_PATH } from '../../../domain/config/config.js';
import { commandOf, provesSomething, type Check } from '../../../systems/checks/check.js';
import { callsOf } from '../../../systems/checks/commands/meaning.js';
import { projectsChecked, uncheckedManifests } from '../../../systems/checks/coverage.js';
import { checksInUse, configuredChecks } from '../../../systems/checks/detect.js';
import { filesAt, type Files } from '../../../systems/checks/files.js';
import { identityOf } from '../../../systems/checks/merging.js';
import { missingPrograms } from '../../../systems/checks/missing-programs.js';
import { projectsIn } from '../../../systems/checks/projects.js';
import { proposeChecks } from '../../../systems/checks/proposal.js';
import { uncheckedWarning } from '../../detect/index.js';
import { fail, pass, warn, type DoctorCheck, type Result } from '../check.js';

const MOST_LISTED = 12;

const listed = (checks: Check[]) =>
  atMost(
    MOST_LISTED,
    checks.map((check) => code(commandOf(check))),
  ).join(', ');

async function missingTools(checks: Check[], files: Files): Promise<Result[]> {
  const action = await files.read(SETUP_ACTION_PATH);
  const mend = action
    ? `Add a step that installs it to ${SETUP_ACTION_PATH}.`
    : `Install it in ${SETUP_ACTION_PATH}. \`epicline init\` writes that file.`;
  return missingPrograms(await callsOf(checks, files), action).map((program) =>
    fail(
      `The checks need ${code(program)}, which neither GitHub's runner nor the set-up action provides.`,
      mend,
    ),
  );
}

async function uncheckedCode(checks: Check[], files: Files): Promise<Result[]> {
  const projects = projectsIn(files);
  const proving = checks.filter(({ name }) => name !== 'setup');
  const withCalls = await Promise.all(
    proving.map(async (check) => ({ ...check, calls: await callsOf([check], files) })),
  );
  const checked = await projectsChecked(withCalls, projects);
  return uncheckedWarning(uncheckedManifests(projects, checked)).map((message) =>
    warn(message, `Add a command for that code under \`checks\` in ${CONFIG_PATH}.`),
  );
}

async function additions(checks: Check[], files: Files): Promise<Result[]> {
  const known = new Set(checks.map(identityOf));
  const further = (await proposeChecks(files)).checks.filter((check) => !known.has(identityOf(check)));
  if (further.every(({ name }) => name === 'setup')) return [];
  return [
    warn(
      `\`epicline detect\` would add ${listed(further)}.`,
      `To run them, list them under \`checks\` in ${CONFIG_PATH}.`,
    ),
  ];
}

export const checks: DoctorCheck = async ({ config, git, commit }) => {
  const inUse = await checksInUse(config, git, commit);
  const files = await filesAt(git, commit);
  const overview = inUse.some(({ name }) => name === 'test')
    ? pass(`The checks are ${listed(inUse)}.`)
    : warn(
        `The checks are ${listed(inUse)}, and none of them runs tests.`,
        `Set \`checks.test\` in ${CONFIG_PATH}.`,
      );
  return [
    overview,
    ...(await missingTools(inUse, files)),
    ...(await uncheckedCode(inUse, files)),
    ...(provesSomething(configuredChecks(config)) ? [] : await additions(inUse, files)),
  ];
};
