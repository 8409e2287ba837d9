import type { IssueText } from '../github/issues.js';
import type { RestClient } from '../rest-client.js';

/** What the demo reads of `epicline status --json`. */
export interface EpicStatus {
  epic: number;
  stage: string;
  next: string;
  version?: string;
  pull_request: number;
  stories: { awaits_approval?: number }[];
  halts: { ticket: number; message: string; required_action: string }[];
}

/** Where an Epic runs: the sandbox, or a trial's repository. */
interface EpicRepository {
  maintainer: RestClient;
  /** Waits until no workflow runs. */
  settle(): Promise<void>;
  sweep(): Promise<void>;
  cli(args: string[]): Promise<{ json?: unknown }>;
}

/** The command that starts the next stage. */
const COMMAND_AT: Record<string, string | undefined> = { new: 'plan', planned: 'execute', built: 'close' };

/** Plays the person: does what the Epic's status asks for, until it is released or stuck. Gives the last status. */
export async function actAsMaintainer(
  repository: EpicRepository,
  issue: IssueText & { number?: number },
  say: (action: string) => void,
  maxSweeps = 3,
) {
  const { maintainer } = repository;
  const epic = issue.number ?? (await maintainer.openIssue(issue));
  if (!issue.number) say(`opens Epic #${epic}: ${issue.title}`);

  const command = (name: string, ticket = epic) => ({
    text: `comments /sprint-${name} on #${ticket}`,
    act: () => maintainer.comment(ticket, `/sprint-${name}`),
  });
  const nextAction = ({ stage, stories, pull_request }: EpicStatus) => {
    const task = stories.find(({ awaits_approval }) => awaits_approval)?.awaits_approval;
    if (task) return command('approve', task);
    if (stage === 'sign-off')
      return { text: `signs off by merging #${pull_request}`, act: () => maintainer.merge(pull_request) };
    const name = COMMAND_AT[stage];
    return name && command(name);
  };

  const done = new Set();
  for (let sweeps = 0; ;) {
    await repository.settle();
    const { json } = await repository.cli(['status', '--epic', String(epic), '--json']);
    const status = json as EpicStatus;
    const action = nextAction(status);
    if (action && !done.has(action.text)) {
      done.add(action.text);
      say(action.text);
      await action.act();
    } else if (status.stage === 'released' || status.halts.length > 0 || sweeps++ === maxSweeps) {
      return status;
    } else {
      say('waits for the sweep');
      await repository.sweep();
    }
  }
}
