export { codeKey, Codes } from './codes.js';
export { idKey } from './ids.js';
export { describePlanning } from './inspect.js';
export * from './model.js';
export { readPlanning } from './planning.js';
export { problemLine, type Problem } from './problem.js';
export { readStatus, sprintSpelling } from './status.js';
export { renderValidation, treeText } from './summary.js';
export { validateInitiative, type Validation } from './validate.js';
