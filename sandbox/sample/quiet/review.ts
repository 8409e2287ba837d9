const READERS = ['blind', 'security', 'architecture', 'testing', 'performance', 'domain', 'prompt'];

export default [
  { role: 'reviewer', answer: { summary: 'The change does what it sets out to do.', findings: [] } },
  ...[...READERS.map((name) => `${name}-reviewer`), 'epic-architect'].map((role) => ({
    role,
    answer: { summary: '', findings: [] },
  })),
  { role: 'acceptance-auditor', answer: { criteria: [] } },
  { role: 'refuter', answer: { refuted: [] } },
  { role: 'walkthrough', answer: {} },
];
