export default [{ role: 'story-writer', answer: { criteria: [], tasks: [], notes: [], references: [] } }];
