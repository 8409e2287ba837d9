import { maskObservations } from '../../../domain/findings/secrets.js';
import { toChange, type Diff } from '../change.js';
import type { Rule } from '../rule.js';
import { conflictMarkers } from './hygiene/conflicts.js';
import { committedFolders } from './hygiene/folders.js';
import { withdrawnSecrets } from './hygiene/history.js';
import { largeFiles, stubs } from './hygiene/leftovers.js';
import { secrets } from './hygiene/secrets.js';

/** It also guards every push, so it asks for no more than a diff, and masks what it gives. */
export const hygiene = {
  name: 'hygiene',
  gates: [1, 2, 3, 4],
  async run(given: Diff) {
    const change = toChange(given);
    const [leaks, withdrawn, conflicts, folders] = await Promise.all([
      secrets(change),
      withdrawnSecrets(change),
      conflictMarkers(change),
      committedFolders(change),
    ]);
    const quoting = await maskObservations([...conflicts, ...stubs(change)]);
    return [...leaks, ...withdrawn, ...quoting, ...folders, ...largeFiles(change)];
  },
} satisfies Rule;
