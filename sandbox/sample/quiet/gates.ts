export default [
  'clean-code',
  'security',
  'privacy',
  'accessibility',
  'architecture',
  'performance',
  'sre',
  'own',
].map((name) => ({ role: `audit-${name}`, answer: { findings: [] } }));
