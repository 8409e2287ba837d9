import { z } from 'zod';
import { listFaults, parseYaml } from '../../base/yaml/document.js';
import { HaltError } from '../halt.js';
import { agentKeys } from './agents.js';
import { baseBranchKeys } from './base-branch.js';
import { boardKeys } from './board.js';
import { checkKeys } from './checks.js';
import { closeKeys } from './close.js';
import { executeKeys } from './execute.js';
import { gateKeys } from './gates.js';
import { isolationKeys } from './isolation.js';
import { modelAccessKeys } from './model-access.js';
import { planKeys } from './plan.js';
import { reviewKeys } from './review.js';

export { TIERS, type Tier } from './agents.js';

export const CONFIG_PATH = '.github/epicline.yml';
/** A composite action of the repository that installs what the checks need. */
export const SETUP_ACTION_PATH = '.github/actions/epicline-setup/action.yml';

export const configSchema = z.strictObject({
  version: z.literal(1).default(1).describe('The format of this file.'),
  ...baseBranchKeys,
  ...agentKeys,
  ...modelAccessKeys,
  ...isolationKeys,
  ...checkKeys,
  ...planKeys,
  ...executeKeys,
  ...gateKeys,
  ...reviewKeys,
  ...closeKeys,
  ...boardKeys,
});

export type Config = z.infer<typeof configSchema>;

export function parseConfig(file: Uint8Array | undefined): Config {
  const parsed = parseYaml(file ?? new Uint8Array(), configSchema);
  if (!parsed.faults) return parsed.value;
  throw new HaltError(
    'bad-config',
    `${CONFIG_PATH} is not valid: ${listFaults(parsed.faults)}.`,
    `Correct ${CONFIG_PATH} on the default branch.`,
  );
}
