import { agentsInUse } from '../../../domain/config/agent-choice.js';
import { secretNames } from '../../../systems/github/repository/settings.js';
import { fail, faultsOr, OFFLINE, pass, unknown, type DoctorCheck } from '../check.js';

export const secrets: DoctorCheck = async ({ online, caller, config }) => {
  if (!online) return OFFLINE;
  if (!caller) return [unknown('The caller workflow names the secrets, and there is none.', 'Add it first.')];
  const needsKey = agentsInUse(config).some((agent) => agent !== 'command');
  const key = caller.secrets.get('agent-key');
  if (needsKey && !key)
    return [fail(`\`${caller.path}\` passes no \`agent-key\`.`, 'Pass it under `secrets`.')];

  const names = await secretNames(online.github);
  if (!names) {
    return [
      needsKey
        ? unknown('This token may not list secrets.', `Check that \`gh secret list\` shows ${key}.`)
        : pass('The agent needs no secret.'),
    ];
  }
  const isSet = (name: string) => names.includes(caller.secrets.get(name) ?? '');
  return faultsOr('The secrets that are needed are set.', [
    needsKey &&
      !isSet('agent-key') &&
      fail(`The secret ${key} is not set.`, `Run \`gh secret set ${key}\`, and paste the agent's key.`),
    isSet('app-id') &&
      !isSet('app-private-key') &&
      fail(
        "The App's id is set, and its private key is not.",
        'Set the secret behind `app-private-key`, or remove the id.',
      ),
  ]);
};
