import type { Observation } from '../../../../domain/findings/finding.js';

/** How a test of the base fared on the new code, where a run has shown that. */
export type OutcomeOf = (path: string, name: string) => 'passed' | 'failed' | undefined;

/**
 * Settles the doubtful losses of tests. A finding that is certain stays whatever a run says.
 *
 * An old test that now fails is reported as `behaviour-changed`, so the doubt about it adds nothing.
 * One that still passes shows that its code has not gone.
 */
export function settleSuspicions(observations: Observation[], outcomeOf: OutcomeOf): Observation[] {
  return observations.flatMap((observation): Observation[] => {
    const { suspicion, ...settled } = observation;
    if (!suspicion) return [observation];
    const outcomes = suspicion.tests.map((name) => outcomeOf(suspicion.path, name));
    const passing = suspicion.tests.filter((_, index) => outcomes[index] === 'passed');
    if (suspicion.blocksIfPassing && passing.length > 0) {
      const detail = `As it was before the change, this still passes on the new code: ${passing.join(', ')}.`;
      return [{ ...settled, severity: 'HIGH', detail }];
    }
    return outcomes.includes(undefined) ? [observation] : [];
  });
}
