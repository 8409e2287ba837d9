import { executeStoryFiles, onGitHub } from '../bmad/story-files/index.js';
import { executeStory, isTicketNumber, type Executed } from '../steps/execute/index.js';
import type { Context } from '../steps/runtime/context.js';
import type { Outcome } from '../steps/runtime/outcome.js';
import { readContext } from './context.js';
import { readEvent } from './event.js';
import { attemptInput, phaseInput, textInput, ticketInput } from './inputs.js';
import type { Shown } from './show.js';

async function execute(context: Context): Promise<Outcome<Executed>> {
  const attempt = attemptInput();
  if (attempt) return executeStory(context, phaseInput(), { attempt });
  const story = textInput('story');
  const issue = readEvent().issue?.number;
  if (story ? isTicketNumber(story) : issue)
    return executeStory(context, phaseInput(), { story: ticketInput('story', issue) });
  return executeStoryFiles(context, phaseInput(), await onGitHub(context), story);
}

export async function run(): Promise<Shown> {
  const outcome = await execute(readContext());
  const { data, halt } = outcome;
  return {
    ...outcome,
    outputs: { status: halt ? 'halted' : data?.status, branch: data?.branch, 'pull-request': data?.pull },
  };
}
