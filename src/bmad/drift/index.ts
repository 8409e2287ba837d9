export { checkDrift, type Drift } from './report.js';
export { driftText, findingText, renderDrift } from './summary.js';
