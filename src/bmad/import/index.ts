export { rollBack } from './rollback.js';
export { importPlanning } from './run.js';
