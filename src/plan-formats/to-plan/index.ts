export { blockersOf, type Blockers, type Item } from './dependencies.js';
export { numbered } from './keys.js';
export { descriptionOf, fitsIssue, toPlan, type Converted } from './plan.js';
export { readSources } from './sources.js';
export { planFromSources } from './whole-plan.js';
