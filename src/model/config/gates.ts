import { z } from 'zod';
import { FAIL_ON } from '../finding.js';

export const gateKeys = {
  gates: z
    .strictObject({
      'fail-on': z.enum(FAIL_ON).default('high').describe('The lowest severity that blocks a change.'),
    })
    .prefault({}),
};
