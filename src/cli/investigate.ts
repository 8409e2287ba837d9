import { investigate, investigateWithoutIssue } from '../steps/investigate/index.js';
import { newAttemptId } from '../steps/runtime/job.js';
import { Git } from '../systems/git/git.js';
import { readContext } from './context.js';
import { UsageError, type Flags } from './flags.js';
import { pathFromRoot } from './paths.js';
import { log, type Printed } from './print.js';

const SUBJECTS = ['log', 'run', 'path'];

async function onIssue(flags: Flags) {
  if (SUBJECTS.some((name) => flags.has(name)))
    throw new UsageError(
      '--log, --run and --path go without --issue. For an issue, quote the log in a comment.',
    );
  const issue = flags.ticket('issue');
  const request = { issue, source: newAttemptId('local', issue), question: flags.optional('question') };
  return investigate(await readContext(flags), { name: 'all' }, request);
}

async function withoutIssue(flags: Flags) {
  if (![...SUBJECTS, 'question'].some((name) => flags.optional(name)))
    throw new UsageError('Give --issue, --log, --run, --path or --question.');
  const folder = process.cwd();
  const git = await Git.open(folder);
  const trusted = await git.commit('HEAD');
  const path = flags.optional('path');
  return investigateWithoutIssue(
    { git, trusted, folder, agentKey: undefined, log, connect: () => readContext(flags) },
    {
      log: flags.optional('log'),
      run: flags.optional('run'),
      path: path && pathFromRoot(git, path),
      question: flags.optional('question'),
    },
  );
}

export async function run(flags: Flags): Promise<Printed> {
  const { data, summary, halt } = await (flags.has('issue') ? onIssue(flags) : withoutIssue(flags));
  return { json: { ...data, halt }, text: summary, halts: halt && [halt] };
}
