export { mendBranch, type Mended, type MendRequest } from './mend.js';
export {
  previewPrompt,
  repositoryKnowledge,
  storyKnowledge,
  ticketProspect,
  type Prospect,
} from './preview.js';
export type { Executed } from './publish.js';
export { executeStory, type ExecuteRequest } from './story.js';
export { vetCommits } from './vetting.js';
