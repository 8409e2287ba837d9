export default [
  { role: 'reviewer', answer: { summary: 'The change does what it sets out to do.', findings: [] } },
];
