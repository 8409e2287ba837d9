import { BUMPS } from '../domain/bump.js';
import type { Flags } from './flags.js';
import type { Printed } from './print.js';
import { drive } from './run.js';

export function run(flags: Flags): Promise<Printed> {
  return drive(flags, { command: 'close', argument: flags.optionalChoice('bump', BUMPS) ?? '' });
}
