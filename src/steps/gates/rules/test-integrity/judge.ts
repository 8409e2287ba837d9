import type { Observation } from '../../../../domain/findings/finding.js';
import { weakenedCommands } from './checks/commands.js';
import { narrowedSelection, selectionOf } from './checks/selection.js';
import { weakenedSettings } from './checks/settings.js';
import { lostTests } from './lost-tests.js';
import { movedOutOfReach } from './moved-files.js';
import { pairTests } from './pairing.js';
import type { Comparison } from './revision.js';
import { newSwitches } from './switches.js';

/** Everything by which a change makes its tests or checks prove less than they did. */
export function judgeTests(comparison: Comparison): Observation[] {
  const pairing = pairTests(comparison.files);
  const selection = selectionOf(comparison);
  return [
    ...newSwitches(pairing),
    ...lostTests(comparison.files, pairing),
    ...movedOutOfReach(comparison, pairing, selection),
    ...narrowedSelection(comparison, selection),
    ...weakenedCommands(comparison),
    ...weakenedSettings(comparison),
  ];
}
