export default [
  { role: 'epic-checker', answer: { missing: [] } },
  { role: 'plan-reviewer', answer: { findings: [], blocking_questions: [] } },
];
