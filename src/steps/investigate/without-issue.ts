// Investigates a log, a failed run or an area of code. The case file is only shown, since no issue can keep it.
import { atMost } from '../../base/markdown/blocks.js';
import { requireAgent } from '../../domain/config/agent-choice.js';
import { masked } from '../../domain/findings/secrets.js';
import type { CaseFile } from '../../domain/markers/case.js';
import { askAbout } from '../../systems/agent/role.js';
import { commitOfFilesNow } from '../../systems/git/files-now.js';
import type { Git } from '../../systems/git/git.js';
import { filesUnder } from '../../systems/git/tree.js';
import { openClone, type Context } from '../runtime/context.js';
import type { Outcome } from '../runtime/outcome.js';
import { configAt } from '../runtime/trusted-config.js';
import { unknownHypotheses } from './answer.js';
import { withRun } from './follow-up.js';
import { gradeFindings } from './grading.js';
import { readFailedRun, readLogFile, type Log } from './logs.js';
import { renderCase } from './text.js';
import { history, INVESTIGATOR } from './work.js';

const MAX_FILES_LISTED = 200;

/** What to look into. Any of these may be combined. */
export interface Subject {
  /** The path of a log file. */
  log?: string;
  /** The number or address of a workflow run. */
  run?: string;
  /** A file or folder, from the clone's root. */
  path?: string;
  question?: string;
}

export interface Place extends Pick<Context, 'folder' | 'agentKey' | 'log'> {
  git: Git;
  /** The commit that config and prompts come from. */
  trusted: string;
  /** Called only for a run, so that all else needs no token. */
  connect: () => Promise<Context>;
}

async function fetchRun({ connect }: Place, run: string) {
  const context = await connect();
  const failed = await readFailedRun(context.github, run);
  await openClone(context, failed.commit);
  return failed;
}

export async function investigateWithoutIssue(
  place: Place,
  { log, run, path, question = '' }: Subject,
): Promise<Outcome<Omit<CaseFile, 'ticket'>>> {
  const { git, trusted } = place;
  const config = await configAt(git, trusted);
  requireAgent(config, INVESTIGATOR.role);
  const logFile = log === undefined ? undefined : await readLogFile(place.folder, log);
  const failedRun = run === undefined ? undefined : await fetchRun(place, run);
  const logs: Log[] = await masked([logFile, failedRun].filter((each) => each !== undefined));
  const commit = failedRun?.commit ?? (await commitOfFilesNow(git));
  const files = path === undefined ? [] : await filesUnder(git, [commit], [path]);

  const material = {
    'The question to answer now': question,
    'The area of code to investigate': atMost(MAX_FILES_LISTED, files).join('\n'),
    ...Object.fromEntries(logs.map(({ name, text }) => [`The log ${JSON.stringify(name)}`, text])),
    ...(await history(git, commit, { path })),
  };
  place.log('Asking the investigator');
  const reading = { git, config, key: place.agentKey, trusted, head: commit };
  const answer = await askAbout(reading, INVESTIGATOR, material, (given) => unknownHypotheses(given, []));

  const findings = await gradeFindings({ git, commit, logs }, answer.findings);
  const graded = await masked({ ...answer, findings, question });
  const asked = { source: 'direct', at: new Date().toISOString(), commit };
  const file = withRun({ runs: [], hypotheses: [] }, asked, graded);
  return { summary: renderCase(file, undefined), data: file };
}
