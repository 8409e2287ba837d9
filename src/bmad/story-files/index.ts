export { inClone, onGitHub } from './destination.js';
export { edited, today } from './editing.js';
export { executeStoryFiles, storyFilePreview } from './run.js';
export { generateSprintFile } from './sprint-file.js';
export { withSprintStatus, withStoryStatus } from './status.js';
