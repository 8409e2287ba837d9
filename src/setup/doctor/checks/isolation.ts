import { CONFIG_PATH } from '../../../domain/config/config.js';
import { missingPackages } from '../../../systems/isolation/walls.js';
import { fail, pass, warn, type DoctorCheck } from '../check.js';

export const isolation: DoctorCheck = ({ config, caller }) => {
  if (config.isolation === 'off')
    return [pass('Agents work without walls, by choice. `isolation: on` is safer.')];
  if (!config.isolation) {
    const message =
      "Agents work without walls, so an agent's shell can find the model key and reach any host.";
    return [warn(message, `Set \`isolation: on\` in ${CONFIG_PATH}, or \`off\` if the checks need Docker.`)];
  }
  const missing = missingPackages();
  if (missing.length === 0) return [pass('Agents work inside walls.')];
  // The workflows install them themselves.
  return [
    (caller ? warn : fail)(
      `The walls cannot stand on this machine, which lacks ${missing.join(', ')}.`,
      'To use `epicline run` here, install them, or pass `--no-isolation`.',
    ),
  ];
};
