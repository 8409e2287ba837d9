export { mendBranch } from './mend.js';
export {
  previewPrompt,
  repositoryKnowledge,
  storyKnowledge,
  ticketProspect,
  type Prospect,
} from './preview.js';
export type { Executed } from './publish.js';
export { executeStory, isTicketNumber } from './story.js';
export { vetCommits } from './vetting.js';

// The Task loop and its publisher's parts, for work that has no tickets.
export { readAccount } from './account.js';
export { resultSchema, type Delivery } from './build.js';
export type { Desk } from './engineer.js';
export { describeJournal, emptyJournal, noteFriction, type Journal } from './journal.js';
export { deskAt, runOrderIn, timeboxEnd, type Site } from './loop.js';
export type { Assignment, Books, Order } from './order.js';
export { describeAccount } from './pull-text.js';
export { keepRefused } from './refused-work.js';
