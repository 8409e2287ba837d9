import { atMost, blocks, count, list, section, table } from '../../../base/markdown/blocks.js';
import { code, inline, truncate } from '../../../base/markdown/escape.js';
import { prose } from '../../../base/markdown/prose.js';
import { inStyle, type CommitStyle } from '../../../domain/commit-style.js';
import { decisionsOn, findingsOn } from '../../../domain/findings/decisions.js';
import { epicFindingsOf, isOpen, walkthroughOf } from '../../../domain/findings/review-record.js';
import { waives } from '../../../domain/findings/triage-command.js';
import type { Check } from '../../../domain/markers/marker.js';
import { standingAdvice, ticketsWithMoreAdvice } from '../../../domain/state/advice.js';
import { landedRelease, releaseTag } from '../../../domain/state/release.js';
import type { Snapshot } from '../../../domain/state/snapshot.js';
import { entriesFor, withDescendants, type Ticket } from '../../../domain/tickets/ticket.js';
import { VERDICTS } from '../../runtime/outcome.js';
import { describeChangedBehaviour } from './evidence.js';
import { renderTraceability, type Traceability } from './traceability.js';

const MAX_WAIVERS = 20;
const MAX_ADVICE = 30;
const MAX_FLAKY = 10;
const MAX_PART = 10_000;
const CHECKS: [Check, string][] = [
  ['gate-3', 'Gate 3, on the whole change'],
  ['review', 'Review of the whole change'],
  ['gate-4', 'Gate 4, on the final commit'],
];

function results(epic: Ticket): string {
  const verdicts = entriesFor(epic, 'verdict');
  const open = epicFindingsOf(epic).filter(isOpen).length;
  const rows = CHECKS.map(([check, name]) => {
    const entry = verdicts.findLast((each) => each.check === check);
    const advice = check === 'review' && open > 0 ? `, with ${count(open, 'finding')} to read` : '';
    return [name, VERDICTS[entry?.verdict ?? 'not-run'] + advice, entry?.head.slice(0, 7) ?? ''];
  });
  return table(['Check', 'Result', 'Commit'], rows);
}

/** The gates of the Epic and its Stories at which the checks passed only on a second run. */
function flakyChecks(epic: Ticket): string {
  const lines = withDescendants(epic).flatMap((ticket) =>
    entriesFor(ticket, 'verdict').flatMap(({ check, flaky }) =>
      flaky ? `${code(check)} of #${ticket.number}: ${inline(truncate(flaky, 200))}` : [],
    ),
  );
  if (lines.length === 0) return '';
  return blocks('These checks failed, and then passed on the same commit.', list(atMost(MAX_FLAKY, lines)));
}

function openAdvice(snapshot: Snapshot): string {
  const lines = standingAdvice(snapshot).map(({ id, severity, file_line, summary, ticket }) =>
    [`**${severity}**`, file_line && code(file_line), inline(summary), `(#${ticket}, ${code(id)})`]
      .filter(Boolean)
      .join(' '),
  );
  const crowded = ticketsWithMoreAdvice(snapshot).map(({ number }) => `#${number}`);
  return blocks(
    lines.length > 0 &&
      'These findings did not block, and were not mended. To have one mended first, comment `/sprint-triage <id> fix`.',
    list(atMost(MAX_ADVICE, lines)),
    crowded.length > 0 && `The reviews and gates of ${crowded.join(', ')} have more.`,
  );
}

function waivers(epic: Ticket): string {
  const findings = [...epicFindingsOf(epic), ...withDescendants(epic).flatMap(findingsOn)];
  const latest = [...new Map(decisionsOn(epic).map((each) => [each.id, each])).values()].filter(waives);
  const lines = latest.map(({ id, decision, by, reason }) => {
    const summary = findings.find((finding) => finding.id === id)?.summary ?? '';
    const why = reason && `: ${inline(truncate(reason, 200))}`;
    return `${code(id)} ${inline(summary)} (${decision} by ${code(by)}${why})`;
  });
  return list(atMost(MAX_WAIVERS, lines.reverse()));
}

/** Cuts between lines, so that no link or list item is left half written. A fence that is cut gets an end. */
function shortened(markdown: string): string {
  if (markdown.length <= MAX_PART) return markdown;
  return `${prose(markdown.slice(0, markdown.lastIndexOf('\n', MAX_PART)))}\n\n…`;
}

/** A squash merge makes this the commit's subject, which a release tool then reads. */
export function proposalTitle(snapshot: Snapshot, version: string, style: CommitStyle | undefined): string {
  const { epic } = snapshot;
  if (version) return inStyle(style, 'chore', `Release ${releaseTag(epic, version)}: ${epic.title}`);
  const { tool, commitType = 'feat' } = landedRelease(snapshot) ?? {};
  // By default it ignores a subject with `!`, and reads the release commit's footer in the squashed message.
  return inStyle(style, tool === 'semantic-release' ? commitType.replace('!', '') : commitType, epic.title);
}

/** In place of `proposalText`, whose results would be those of a commit that is not going to be released. */
export function heldText({ epic }: Snapshot): string {
  return blocks(
    `> [!WARNING]\n> Do not merge this yet. More work is on its way, and the status comment on #${epic.number} follows it.`,
    'Once it has merged into this branch, the gates run again and their results appear here. To go on without it, close its Story.',
  );
}

/** What the person who signs off reads, in at most `room` characters. */
export function proposalText(
  snapshot: Snapshot,
  notes: string,
  trace: Traceability,
  room: number,
  afterwards = '',
): string {
  const { epic } = snapshot;
  const { version, reason = '', docs = '' } = landedRelease(snapshot) ?? {};
  const uncovered = inline(truncate(trace.uncovered.join(', '), 1000));
  const top = blocks(
    `Merging this ${version ? `releases **${releaseTag(epic, version)}** and ` : ''}completes the Epic #${epic.number}. ${prose(reason)}`.trim(),
    '**To sign off,** merge it by any method, or comment `/sprint-approve`, which lapses if the head moves. ' +
      'Agents wrote this change. If workflow runs await approval here, approve them so that your own CI runs too.',
    uncovered && `> [!WARNING]\n> No merged Story covers ${uncovered}.`,
    afterwards,
    results(epic),
    prose(`The findings and the retro are on #${epic.number}. ${docs}`),
    section('Flaky checks', flakyChecks(epic)),
    section('Changed behaviour', describeChangedBehaviour(snapshot)),
    section('Open advice', openAdvice(snapshot)),
    section('Waived findings', waivers(epic)),
    shortened(walkthroughOf(epic) ?? ''),
    '### Traceability',
  );
  const bottom = blocks('<details><summary>Release notes</summary>', shortened(notes), '</details>');
  return blocks(top, renderTraceability(trace, room - top.length - bottom.length), bottom);
}
