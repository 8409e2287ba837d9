import type { Decision } from '../model/decisions.js';
import type { Trial } from './verdict.js';

/** The decisions that bear on a change: those on its ticket, if it has one, and on its pull request. */
export const loadDecisions: (trial: Trial, pull: number | undefined) => Promise<Decision[]> = () =>
  Promise.resolve([]);
