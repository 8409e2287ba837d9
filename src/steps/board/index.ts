export { exportPlan, notionPage, requireNotionToken, type Exported } from './export.js';
export { keepProject } from './project.js';
export { statusFault } from './statuses.js';
