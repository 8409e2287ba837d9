export { rollBack } from './rollback.js';
export { importPlanning } from './run.js';
export { planFromSources } from './whole-plan.js';
