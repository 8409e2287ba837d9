import { describePlanning, readPlanning } from '../plan-formats/index.js';
import { UsageError, type Flags } from './flags.js';
import type { Printed } from './print.js';

export function run({ words: [path, ...more] }: Flags): Promise<Printed> {
  if (path === undefined || more.length > 0)
    throw new UsageError('Give the path of one planning file or folder.');
  return Promise.resolve({ json: describePlanning(readPlanning(path)), text: undefined });
}
