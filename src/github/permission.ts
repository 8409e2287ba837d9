import { HaltError } from '../model/halt.js';

/** For `.catch()` on what is done only where the token allows it. */
export function absentIfForbidden(error: unknown): undefined {
  if (error instanceof HaltError && error.code === 'missing-permission') return undefined;
  throw error;
}
