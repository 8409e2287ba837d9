export default [
  { role: 'retro', answer: { wins: [], frictions: [], refinements: [] } },
  { role: 'docs-writer', answer: { summary: 'No doc is outdated.' } },
];
