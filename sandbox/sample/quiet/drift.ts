export default [{ role: 'claim-checker', answer: { criteria: [] } }];
