export { reviewEdits, type Noted } from './findings.js';
export { inClone, onGitHub } from './destination.js';
export { executeStoryFiles, storyFileProspect } from './run.js';
export { generateSprintFile } from './sprint-file.js';
