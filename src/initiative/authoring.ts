// What the `initiative` commands need. It is apart from the index so that validating loads none of it.
export { deriveDependencies } from './edit/dependencies.js';
export { findEpic, findStory, type Draft } from './edit/draft.js';
export { Edit, type Change, type Target } from './edit/edit.js';
export { addEpic, mergeEpics, rename, renumberEpic, splitEpic } from './edit/epics.js';
export { migrated } from './edit/migration.js';
export { createTree } from './edit/new-tree.js';
export { treeFromSpec } from './edit/spec.js';
export { addStory, moveStory } from './edit/stories.js';
