export default [{ role: 'retro', answer: { wins: [], frictions: [], refinements: [] } }];
