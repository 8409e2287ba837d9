import { executeStoryFiles, inClone } from '../bmad/story-files/index.js';
import { executeStory, isTicketNumber, type Executed } from '../steps/execute/index.js';
import type { Outcome } from '../steps/runtime/outcome.js';
import { readContext } from './context.js';
import type { Flags } from './flags.js';
import { fromRoot } from './paths.js';
import { log, type Printed } from './print.js';

const ALL = { name: 'all' } as const;

async function execute(flags: Flags): Promise<Outcome<Executed>> {
  const story = flags.optional('story') ?? 'next';
  if (isTicketNumber(story))
    return executeStory(await readContext(flags), ALL, { story: flags.ticket('story') });
  const destination = await inClone(process.cwd(), flags.optional('base'));
  const jobSettings = {
    agentKey: undefined,
    checksEnv: {},
    ownsWorkspace: false,
    dryRun: flags.has('dry-run'),
    log,
  };
  return executeStoryFiles(jobSettings, ALL, destination, fromRoot(destination.git, story));
}

export async function run(flags: Flags): Promise<Printed> {
  const { summary, data, halt, story } = await execute(flags);
  return {
    json: { ...data, ...(halt && { status: 'halted', halt }) },
    text: summary,
    halts: halt ? [{ ...halt, story }] : [],
  };
}
