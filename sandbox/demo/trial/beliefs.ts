// What Epicline believes about GitHub, and how a trial tells whether each belief held.
import { Refused } from '../../rest-client.js';
import type { Run, Scratch } from './scratch.js';

interface Pull {
  number: number;
  merged_at: string | null;
  state: string;
  base: { ref: string };
  head: { ref: string; sha: string };
}

interface Issue {
  id: number;
  number: number;
}

/** What the Epic has left behind, and two further issues to try things on. */
export interface Evidence {
  scratch: Scratch;
  runs: Run[];
  pulls: Pull[];
  parent: Issue;
  child: Issue;
}

/** `seen` is what a bug report needs. A belief gives nothing if the Epic never got far enough to try it. */
type Verdict = { held: boolean; seen: string } | undefined;

const BOT = 'github-actions[bot]';
const byBot = ({ actor }: Run) => actor.login === BOT;
const ofEvent = (runs: Run[], name: string) => runs.filter(({ event }) => event === name);
const ofStories = (pulls: Pull[]) => pulls.filter(({ base }) => base.ref.startsWith('epic/'));
const releasePull = (pulls: Pull[]) => pulls.find(({ head }) => head.ref.startsWith('epic/'));

function share<Item>(items: Item[], noun: string, holds: (item: Item) => boolean): Verdict {
  const holding = items.filter(holds).length;
  if (items.length === 0) return undefined;
  return { held: holding === items.length, seen: `${holding} of ${items.length} ${noun}` };
}

async function refusedWith(request: Promise<unknown>, words: string): Promise<Verdict> {
  try {
    await request;
    return { held: false, seen: 'accepted' };
  } catch (error) {
    if (!(error instanceof Refused)) throw error;
    const held = error.status === 422 && error.message.includes(words);
    return { held, seen: held ? '422' : error.message };
  }
}

/** They are tried in this order. */
export const BELIEFS: Record<string, (evidence: Evidence) => Verdict | Promise<Verdict>> = {
  'GitHub accepts the workflows, and finds their `$/` parts at REF': ({ runs }) =>
    share(runs, 'runs started', ({ conclusion }) => conclusion !== 'startup_failure'),

  "The default token's dispatch starts a run, named by `run-name`": ({ runs }) =>
    share(ofEvent(runs, 'workflow_dispatch').filter(byBot), 'named', (run) => run.display_title !== run.name),

  "A person's comment starts a run, and the default token's starts none": ({ runs }) =>
    share(ofEvent(runs, 'issue_comment'), 'by a person', (run) => !byBot(run)),

  "The runs of the default token's pull requests wait for a person": ({ runs }) =>
    share(ofEvent(runs, 'pull_request').filter(byBot), 'held', (run) => run.conclusion !== 'success'),

  'Each step ends by starting the next, with no need of the sweep': ({ scratch, runs }) =>
    runs.length > 0 ? { held: scratch.sweeps === 0, seen: `${scratch.sweeps} sweeps` } : undefined,

  async 'The default token can review its own pull request, and each review is kept once'({
    scratch,
    pulls,
  }) {
    const counts: number[] = [];
    for (const { number } of ofStories(pulls).filter(({ state }) => state === 'closed'))
      counts.push((await scratch.read<unknown[]>(`/pulls/${number}/reviews`)).length);
    return share(counts, 'with one review', (count) => count === 1);
  },

  'A push of the merge commit shows its pull request as merged': ({ pulls }) =>
    share(
      ofStories(pulls).filter(({ state }) => state === 'closed'),
      'merged',
      ({ merged_at }) => merged_at !== null,
    ),

  async "The default token's status shows on the release pull request"({ scratch, pulls }) {
    const pull = releasePull(pulls);
    if (!pull) return undefined;
    const { statuses } = await scratch.read<{ statuses: { context: string; state: string }[] }>(
      `/commits/${pull.head.sha}/status`,
    );
    const state = statuses.find(({ context }) => context === 'epicline/gates')?.state ?? 'missing';
    return { held: state === 'success', seen: `epicline/gates: ${state}` };
  },

  async 'The default token can tag and release the merge'({ scratch, pulls }) {
    if (!releasePull(pulls)?.merged_at) return undefined;
    const tags = (await scratch.read<{ tag_name: string }[]>('/releases')).map(({ tag_name }) => tag_name);
    return { held: tags.length === 1, seen: tags.join(', ') || 'no release' };
  },

  async 'A new issue can be read at once by its number'({ scratch, child }) {
    const { id } = await scratch.read<Issue>(`/issues/${child.number}`);
    return { held: id === child.id, seen: `#${child.number}` };
  },

  async '`parent_issue_id` makes a sub-issue in the same write'({ scratch, parent, child }) {
    const children = await scratch.read<Issue[]>(`/issues/${parent.number}/sub_issues`);
    return { held: children.some(({ id }) => id === child.id), seen: `${children.length} of 1 listed` };
  },

  async 'A second blocked-by link is refused as "already been taken"'({ scratch }) {
    const [blocked, blocker] = [await openProbe(scratch), await openProbe(scratch)];
    const link = () =>
      scratch.maintainer.request(`POST /issues/${blocked.number}/dependencies/blocked_by`, {
        issue_id: blocker.id,
      });
    await link();
    return refusedWith(link(), 'already been taken');
  },

  'A second label of one name is refused as `already_exists`, whatever its case': ({ scratch }) =>
    refusedWith(scratch.maintainer.request('POST /labels', { name: 'TYPE::EPIC' }), 'already_exists'),

  async "An issue's body takes 65,536 characters"({ scratch, child }) {
    const { body } = await scratch.maintainer.request<{ body: string }>(`PATCH /issues/${child.number}`, {
      body: 'x'.repeat(65_536),
    });
    return { held: body.length === 65_536, seen: `${body.length} kept` };
  },
};

/** It is closed at once, so that it is no work for anyone. */
export async function openProbe({ maintainer }: Scratch, more?: object): Promise<Issue> {
  const issue = await maintainer.request<Issue>('POST /issues', { title: 'A probe of the trial', ...more });
  await maintainer.edit(issue.number, { state: 'closed' });
  return issue;
}

export interface Row {
  belief: string;
  result: 'held' | 'FAILED' | 'not tried';
  seen: string;
}

export async function tryBeliefs(scratch: Scratch): Promise<Row[]> {
  const runs = await scratch.runs();
  const pulls = await scratch.read<Pull[]>('/pulls?state=all&per_page=100');
  const parent = await openProbe(scratch);
  const child = await openProbe(scratch, { parent_issue_id: parent.id });
  const evidence = { scratch, runs, pulls, parent, child };

  const rows: Row[] = [];
  for (const [belief, judge] of Object.entries(BELIEFS)) {
    try {
      const verdict = await judge(evidence);
      if (verdict) rows.push({ belief, result: verdict.held ? 'held' : 'FAILED', seen: verdict.seen });
      else rows.push({ belief, result: 'not tried', seen: '' });
    } catch (error) {
      // Only an answer of GitHub's can refute a belief.
      const result = error instanceof Refused && error.status < 500 ? 'FAILED' : 'not tried';
      rows.push({ belief, result, seen: (error as Error).message });
    }
  }
  return rows;
}
