import { fence } from '../../base/markdown/escape.js';
import type { Snapshot } from '../../domain/state/snapshot.js';
import type { GitHub } from '../../systems/github/client/client.js';
import { repositoryUrl } from '../../systems/github/client/connection.js';
import { absentIfForbidden } from '../../systems/github/client/failure.js';
import { runsOf } from '../../systems/github/repository/runs.js';
import { startedIssues } from '../../systems/github/snapshot/single-issues.js';
import { loadActiveSnapshot } from '../../systems/github/snapshot/snapshot.js';
import { openEpics } from '../../systems/github/snapshot/tickets.js';
import { renderOverview, renderStatus } from './comment.js';
import { statusOf, type Status } from './status.js';

export { describeSpend, progressBar } from './comment.js';
export { describeWork, runName, statusOf, type Status } from './status.js';

export function statusComment({ connection }: GitHub, status: Status): string {
  return renderStatus(status, repositoryUrl(connection));
}

/** Looks up the runs whose id GitHub did not tell at their start. A token that may not read runs finds none. */
export async function statusWithRuns(github: GitHub, snapshot: Snapshot): Promise<Status> {
  const status = statusOf(snapshot);
  const dispatched = snapshot.ledger.attempts.filter(({ local, run }) => !local && !run);
  const listed = dispatched.length > 0 ? await runsOf(github, dispatched).catch(absentIfForbidden) : [];
  const runOf = (attempt: string) => listed?.find(({ id }) => id === attempt)?.runs[0]?.id;
  return {
    ...status,
    running: status.running.map((each) => ({ ...each, run: each.run ?? runOf(each.attempt) })),
  };
}

/** Every open Epic, then every single issue that is not finished. */
export async function statusOfOpenEpics(github: GitHub): Promise<Status[]> {
  const epics = (await openEpics(github)).map(({ number }) => number);
  const statuses: Status[] = [];
  for (const number of [...epics, ...(await startedIssues(github))])
    statuses.push(statusOf(await loadActiveSnapshot(github, number)));
  return statuses;
}

/** Leaves room in a comment for its marker. */
const MAX_JSON = 60_000;

/** What `/sprint-status [all] [json]` shows. Outside an Epic, it shows all of them. */
export async function answerStatus(
  github: GitHub,
  snapshot: Snapshot | undefined,
  argument: string,
): Promise<string> {
  const asks = (word: string) =>
    argument
      .toLowerCase()
      .split(/[\s-]+/)
      .includes(word);
  const shown =
    snapshot && !asks('all')
      ? await statusWithRuns(github, snapshot)
      : { epics: await statusOfOpenEpics(github) };
  if (!asks('json')) return 'epics' in shown ? renderOverview(shown.epics) : statusComment(github, shown);
  const json = [JSON.stringify(shown, null, 2), JSON.stringify(shown)].find(
    ({ length }) => length <= MAX_JSON,
  );
  return json
    ? fence(json, 'json')
    : 'That is more than a comment holds. `epicline status --json` prints it.';
}
