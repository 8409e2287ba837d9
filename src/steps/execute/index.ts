export { mendBranch } from './mend.js';
export {
  previewPrompt,
  repositoryKnowledge,
  storyKnowledge,
  ticketPreview,
  type Preview,
} from './engineer/preview.js';
export type { Executed } from './publish/publish.js';
export { executeStory, isTicketNumber } from './story.js';
export { vetCommits } from './publish/vetting.js';

// The Task loop and its publisher's parts, for work that has no tickets.
export { readAccount } from './publish/account.js';
export { resultSchema, type Delivery } from './build.js';
export type { EngineerContext } from './engineer/context.js';
export { describeJournal, emptyJournal, noteFriction, type Journal } from './task-loop/journal.js';
export { engineerContextAt, runBuildIn, timeboxEnd, type JobSettings } from './task-loop/loop.js';
export type { Assignment, RecordKeeping, BuildRequest } from './build-request.js';
export { describeAccount } from './publish/pull-text.js';
export { keepRefused } from './publish/refused-work.js';

export { describeFix, failedJobsOn, failureLogs } from './fix-request.js';
