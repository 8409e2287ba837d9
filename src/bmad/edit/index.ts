// What the `initiative` commands need. It is apart from the index so that validating loads none of it.
export { mendCoverage } from './coverage.js';
export { deriveDependencies } from './dependencies.js';
export { findEpic, findStory, type Draft } from './draft.js';
export { Edit, type Change, type Target } from './edit.js';
export { addEpic, mergeEpics, rename, renumberEpic, splitEpic } from './epics.js';
export { treeFromPrd } from './from-prd.js';
export { migrated } from './migration.js';
export { createTree } from './new-tree.js';
export { refineStory } from './refinement.js';
export { treeFromSpec } from './spec.js';
export { addStory, moveStory } from './stories.js';
