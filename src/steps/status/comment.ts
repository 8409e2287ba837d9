import { atMost, blocks, count, list, section, table } from '../../base/markdown/blocks.js';
import { code, inline, truncate } from '../../base/markdown/escape.js';
import { graph, type GraphNode } from '../../base/markdown/mermaid.js';
import { shortDuration } from '../../base/time.js';
import type { Usage } from '../../domain/usage.js';
import type { Status } from './status.js';

type Story = Status['stories'][number];

const LOOKS: Record<Story['stage'], { text: string; colour: GraphNode['colour']; rank: number }> = {
  halted: { text: '🔴 stopped', colour: 'red', rank: 0 },
  approval: { text: '🔴 waits for approval', colour: 'red', rank: 0 },
  building: { text: '🔵 being built', colour: 'blue', rank: 1 },
  verifying: { text: '🔵 in gate 1 and review', colour: 'blue', rank: 1 },
  merging: { text: '🔵 in gate 2', colour: 'blue', rank: 1 },
  landing: { text: '🔵 in gate 2', colour: 'blue', rank: 1 },
  'awaiting-merge': { text: '🟢 ready to merge', colour: 'green', rank: 1 },
  ready: { text: '⚪ ready', colour: 'grey', rank: 2 },
  waiting: { text: '⚪ waits for blockers', colour: 'grey', rank: 3 },
  done: { text: '🟢 merged', colour: 'green', rank: 4 },
  dropped: { text: '⚫ dropped', colour: 'grey', rank: 5 },
};

// Together these keep the comment readable, and inside GitHub's limit beside its ledger.
const MAX_NODES = 30;
const MAX_ROWS = 60;
const MAX_LISTED = 10;
const BAR_WIDTH = 20;

const titleOf = ({ title }: { title: string }) => inline(truncate(title, 80));

function merged({ stories }: Status): [done: number, all: number] {
  const kept = stories.filter(({ stage }) => stage !== 'dropped');
  return [kept.filter(({ stage }) => stage === 'done').length, kept.length];
}

export function progressBar(status: Status): string {
  const [done, all] = merged(status);
  const filled = all === 0 ? 0 : Math.floor((BAR_WIDTH * done) / all);
  return '█'.repeat(filled).padEnd(BAR_WIDTH, '░');
}

export function describeSpend({ cost, tokens, seconds }: Usage): string {
  const parts = [
    cost > 0 && `${cost.toFixed(2)} USD`,
    tokens > 0 && `${tokens.toLocaleString('en')} tokens`,
    seconds > 0 && `${shortDuration(seconds)} of agent time`,
  ];
  return parts.filter(Boolean).join(', ') || 'nothing yet';
}

function headline(status: Status): string {
  const [done, all] = merged(status);
  const spend = `Spent: ${describeSpend(status.spend)}`;
  if (all === 0 || status.single) return spend;
  return `\`${progressBar(status)}\` **${done} of ${count(all, 'Story', 'Stories')} merged** · ${spend}`;
}

/** The halt's own comment has what a command printed. */
function withoutOutput(message: string): string {
  return message.replace(/\n\s*```[^]*/, '');
}

function stuck({ halts, stories }: Status): string[] {
  return [
    ...halts.map(
      ({ ticket, reason_code, message, required_action }) =>
        `#${ticket} ${code(reason_code)}: ${inline(truncate(withoutOutput(message), 240))} **${inline(truncate(required_action, 240))}**`,
    ),
    ...stories.flatMap(({ number, awaits_approval }) =>
      awaits_approval
        ? `#${awaits_approval} needs \`/sprint-approve\`${awaits_approval === number ? '' : `, and holds #${number}`}.`
        : [],
    ),
  ];
}

function running(status: Status, repository: string): string[] {
  // Older Enterprise Servers do not tell which run they have started.
  const runs = `${repository}/actions?query=event%3Aworkflow_dispatch`;
  return status.running.map(({ ticket, work, attempt, local, run }) => {
    const link = run ? `${repository}/actions/runs/${run}` : runs;
    const title = titleOf(status.stories.find(({ number }) => number === ticket) ?? status);
    return `#${ticket} ${title}: ${work}, ${local ? 'on the command line' : `in the run [${attempt}](${link})`}`;
  });
}

/** All Stories in their own order if they fit, else those that need attention first. */
function mostUrgent(stories: Story[], limit: number): Story[] {
  if (stories.length <= limit) return stories;
  return stories.toSorted((a, b) => LOOKS[a.stage].rank - LOOKS[b.stage].rank).slice(0, limit);
}

function storyGraph({ stories }: Status): string {
  const nodes = mostUrgent(stories, MAX_NODES).map(({ number, title, blocked_by, stage }) => ({
    id: String(number),
    label: `#${number} ${title}`,
    after: blocked_by.map(String),
    colour: LOOKS[stage].colour,
  }));
  return blocks(
    graph(nodes),
    stories.length > MAX_NODES &&
      `The graph shows the ${MAX_NODES} Stories that are nearest to being worked on.`,
  );
}

function storyTable({ epic, single, stories }: Status): string {
  const rows = mostUrgent(stories, MAX_ROWS).map((story) => [
    `#${story.number} ${titleOf(story)}`,
    LOOKS[story.stage].text,
    `${story.tasks_built}/${story.tasks}`,
    story.pull_request ? `#${story.pull_request}` : '',
  ]);
  const text = table([single ? 'Issue' : 'Story', 'State', 'Tasks', 'Pull request'], rows);
  if (stories.length <= MAX_NODES) return text;
  const rest =
    stories.length > MAX_ROWS &&
    `\`epicline status --epic ${epic}\` lists the other ${stories.length - MAX_ROWS}.`;
  return blocks('<details><summary>Stories</summary>', text, rest, '</details>');
}

/** It shows no clock time, so an unchanged Epic gives the same text and costs no write. `repository` is its address. */
export function renderStatus(status: Status, repository: string): string {
  const { next, release_url } = status;
  return blocks(
    '## Status',
    headline(status),
    `**Next:** ${next}${release_url ? ` [See the release](${release_url}).` : ''}`,
    section('Stuck', list(atMost(MAX_LISTED, stuck(status)))),
    section('Running', list(atMost(MAX_LISTED, running(status, repository)))),
    !status.single && storyGraph(status),
    storyTable(status),
  );
}

export function renderOverview(epics: Status[]): string {
  const rows = epics.map((status) => [
    `#${status.epic} ${titleOf(status)}`,
    `\`${progressBar(status)}\` ${merged(status).join('/')}`,
    describeSpend(status.spend),
    status.next,
  ]);
  return table(['Epic', 'Stories merged', 'Spent', 'Next'], rows) || 'There is no open Epic.';
}
