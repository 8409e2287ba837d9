import { loadParser } from '../../../../base/syntax/index.js';
import type { Observation } from '../../../../domain/findings/finding.js';
import { AddedTests } from './added-tests.js';
import { weakenedCommands } from './checks/commands.js';
import { narrowedSelection, selectionOf } from './checks/selection.js';
import { weakenedSettings } from './checks/settings.js';
import { CodeChange } from './code-change.js';
import type { Comparison, Revision } from './comparison.js';
import { deletedTests } from './deleted-tests.js';
import { lostAssertions } from './lost-assertions.js';
import { movedOutOfReach } from './moved-files.js';
import { newSwitches } from './new-switches.js';
import { belongsToTests, liveAssertions, type Unit } from './outline/outline.js';
import { pairTests } from './pairing.js';
import { describe, placeIn, report } from './report.js';
import { readTestFiles, type UnreadFile } from './test-files.js';

/** Parses the changed test files, and links each test to what it was. */
export async function readTests(revisions: Revision[]) {
  const parse = await loadParser(revisions.flatMap(({ path, oldPath }) => [path, oldPath]));
  const { files, unread } = readTestFiles(revisions, parse);
  return { parse, pairing: pairTests(files), unread };
}

/** A new test is no loss, but one whose assertions are all constant is worth a word. */
function cannotFail(unit: Unit): Observation[] {
  const [first] = unit.assertions;
  if (unit.role !== 'test' || unit.hasTests || !first || liveAssertions(unit).length > 0) return [];
  return [
    report(
      'assertion-weakened',
      `No assertion of ${describe(unit)} can fail.`,
      placeIn(unit, first.start),
      false,
    ),
  ];
}

/** Everything by which a change makes its tests or checks prove less than they did. */
export async function judgeTests(
  comparison: Comparison,
): Promise<{ observations: Observation[]; unread: UnreadFile[] }> {
  const { parse, pairing, unread } = await readTests(comparison.files);
  const { before, after, counterpart } = pairing;
  let code: CodeChange | undefined;
  const rest = {
    added: new AddedTests(comparison.files, pairing),
    code: () => (code ??= new CodeChange(comparison.files, pairing, parse)),
  };
  const selection = selectionOf(comparison);
  const observations = [
    ...newSwitches(pairing),
    ...before.filter(belongsToTests).flatMap((unit) => {
      const now = counterpart.get(unit);
      return now ? lostAssertions(unit, now, rest) : [];
    }),
    ...(await deletedTests(comparison, pairing, rest)),
    ...after.filter((unit) => !counterpart.has(unit)).flatMap(cannotFail),
    ...movedOutOfReach(comparison, pairing, selection),
    ...narrowedSelection(comparison, selection),
    ...weakenedCommands(comparison),
    ...weakenedSettings(comparison),
  ];
  return { observations, unread };
}
