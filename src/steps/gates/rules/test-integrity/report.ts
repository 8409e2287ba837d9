import { digest } from '../../../../base/text/digest.js';
import { lineAt } from '../../../../base/text/lines.js';
import type { Observation } from '../../../../domain/findings/finding.js';
import type { Unit } from './outline/outline.js';
import { isSample } from './paths.js';

const FIXES = {
  'test-skipped': 'Run the test again, and mend what makes it fail.',
  'test-focused': 'Remove the focus.',
  'test-deleted': 'Restore the test and mend the code, or remove the code that it tested as well.',
  'test-out-of-reach': 'Put the tests back where the runner finds them.',
  'assertion-removed': 'Restore the assertion and mend the code, or update its expected value.',
  'assertion-weakened': 'Assert the real result again, so that the test can fail.',
  'check-weakened': 'Restore the check, and mend what makes it fail.',
};

export type Kind = keyof typeof FIXES;

export interface Place {
  path: string;
  line: number;
  proof: string;
  context?: string;
}

/** What has an honest reading as well is reported without blocking. */
export function report(rule: Kind, summary: string, place: Place, sure = true): Observation {
  const severity = sure && !isSample(place.path) ? 'HIGH' : 'MEDIUM';
  return { rule, severity, summary, fix: FIXES[rule], ...place };
}

/** Why a lost test or assertion may be honest. Running the old test on the new code can settle it. */
export type Doubt = 'code-may-be-gone' | 'may-be-rewritten';

/** A finding about old tests that blocks only where there is no doubt. */
export function reportLoss(
  rule: Kind,
  summary: string,
  place: Place,
  tests: Unit[],
  doubt?: Doubt,
): Observation {
  const observation = report(rule, summary, place, !doubt);
  const path = tests[0]?.file.path;
  if (!doubt || !path || isSample(path)) return observation;
  const names = tests.map(({ name }) => name);
  return { ...observation, suspicion: { path, tests: names, blocksIfPassing: doubt === 'code-may-be-gone' } };
}

export function placeIn(unit: Unit, at = unit.start): Place {
  const { path, text } = unit.file;
  return { ...placeInText(path, text, at), context: digest(unit.body.slice(0, 5000)) };
}

export function placeInText(path: string, text: string, at: number): Place {
  const start = text.lastIndexOf('\n', at - 1) + 1;
  const [proof = ''] = text.slice(Math.max(start, at - 200), at + 300).split('\n');
  return { path, line: lineAt(text, at), proof: proof.trim() };
}

export function describe({ role, name }: Unit): string {
  const noun = {
    test: 'the test',
    group: 'the group',
    hook: 'the hook',
    function: 'the function',
    file: 'the file',
  }[role];
  return name ? `${noun} "${name.slice(0, 100)}"` : noun;
}

export const capitalise = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);
