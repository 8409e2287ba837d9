import { runExperiments } from '../../../../src/steps/gates/proof/index.js';
import { withScratchCheckout } from '../../../../src/systems/git/checkout.js';
import { audit, changeOf, found, git, statusOf } from '../changes.js';

/** The proof alone, which spares the rules and the checks' own run. */
export async function experiment(before, after, { test, isEarly, ...known }) {
  const config = { gates: { 'proof-minutes': 10 } };
  const change = await changeOf(before, after, { config, storyType: 'feature', ...known });
  const checks = { commands: [{ name: 'test', command: test }], env: {} };
  const result = await withScratchCheckout(git, change.to, (checkout) =>
    runExperiments(change, { checkout, checks, secrets: {}, log: () => undefined, isEarly }),
  );
  return { ...result, found: result.observations.map(({ severity, rule }) => `${severity} ${rule}`) };
}

/** Gate 1 on a change, with the rules switched off so that only the runs speak. */
export async function prove(before, after, { checks, gates, storyType = 'feature', ...request }) {
  const skip = ['hygiene', 'test-integrity', 'claims'];
  const config = { agent: 'none', checks, gates: { skip, 'proof-minutes': 10, ...gates } };
  const result = await audit(before, after, {
    gate: 1,
    rulesOnly: false,
    storyType: storyType || undefined,
    config,
    ...request,
  });
  const own = result.findings.filter(({ type }) => type === 'red-green' || type === 'checks');
  return { ...result, findings: own, found: found({ findings: own }), audit: statusOf(result, 'red-green') };
}
