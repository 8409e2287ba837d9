import { digest } from '../../../../base/text/digest.js';
import { lineAt } from '../../../../base/text/lines.js';
import type { Observation } from '../../../../domain/findings/finding.js';
import { bodyOf, type Assertion, type Unit } from './outline.js';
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

export function placeIn(unit: Unit, at = unit.start): Place {
  const { path, source } = unit.file;
  return { path, ...source.lineAt(at), context: digest(bodyOf(unit).slice(0, 5000)) };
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

export function weakened(unit: Unit, now: Assertion, how: string, sure = true): Observation[] {
  return [
    report('assertion-weakened', `An assertion in ${describe(unit)} ${how}.`, placeIn(unit, now.start), sure),
  ];
}
