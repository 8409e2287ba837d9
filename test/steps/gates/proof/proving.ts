import { audit, found, statusOf } from '../changes.js';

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
