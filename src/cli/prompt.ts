import { inClone, storyFilePreview } from '../bmad/story-files/index.js';
import {
  isTicketNumber,
  previewPrompt,
  repositoryKnowledge,
  storyKnowledge,
  ticketPreview,
  type Preview,
} from '../steps/execute/index.js';
import { Git } from '../systems/git/git.js';
import { readContext } from './context.js';
import { UsageError, type Flags } from './flags.js';
import { fromRoot } from './paths.js';
import { log, type Printed } from './print.js';

async function loadPreview(flags: Flags): Promise<Preview> {
  const story = flags.optional('story');
  if (story && !isTicketNumber(story)) {
    const destination = await inClone(process.cwd(), flags.optional('base'));
    return storyFilePreview(destination, fromRoot(destination.git, story));
  }
  const number = flags.ticket(flags.has('story') ? 'story' : 'task');
  return ticketPreview(await readContext(flags), number);
}

export async function run(flags: Flags): Promise<Printed> {
  const isNamed = flags.has('story') || flags.has('task');
  if (flags.has('index')) {
    const json = isNamed
      ? storyKnowledge(await loadPreview(flags))
      : await repositoryKnowledge(await Git.open(process.cwd()));
    return { json, text: undefined };
  }
  if (!isNamed) throw new UsageError('Give --story, --task or --index.');
  const json = await previewPrompt(await loadPreview(flags), flags.optional('task'));
  log(`About ${json.tokens} of ${json.budget} tokens.`);
  for (const name of json.included) log(`Went in: ${name}`);
  for (const name of json.left_out) log(`Left out: ${name}`);
  return { json, text: json.prompt };
}
