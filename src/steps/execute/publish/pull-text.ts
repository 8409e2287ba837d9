import { atMost, blocks, count, list, section, table } from '../../../base/markdown/blocks.js';
import { code, inline, truncate } from '../../../base/markdown/escape.js';
import { placeLink } from '../../../base/markdown/place.js';
import { prose } from '../../../base/markdown/prose.js';
import { shortDuration } from '../../../base/time.js';
import type { TaskUsage } from '../../../domain/markers/story.js';
import { criterionBlock } from '../../../domain/tickets/criterion-text.js';
import { totalUsage, type Usage } from '../../../domain/usage.js';
import type { Proof } from '../task-loop/evidence.js';

/** A Story's work, as git shows it. */
export interface Account {
  /** As Markdown. */
  heading: string;
  /** What the engineer says that it changed. */
  changes?: string[];
  /** Why the work was asked for, as Markdown. */
  purpose?: string;
  /** `name` is Markdown. `existed` means that its commit changes nothing, and only points to evidence. */
  tasks: { name: string; built: boolean; existed: boolean }[];
  criteria: string[];
  proofs: Proof[];
  paths: string[];
  /** New files that the agent left, and that were not taken for its work. */
  leftOut?: string[];
  usage: TaskUsage[];
  /** The address under which the files of the head are shown, where there is one. */
  blobs: string | undefined;
}

const MAX_FILES = 100;
const MAX_PROOFS = 3;
/** For all criteria together, so that the body stays inside GitHub's limit. */
const MAX_CRITERIA_TEXT = 24_000;

function describeProof({ path, line, text }: Proof, blobs: string | undefined): string {
  return `${placeLink(path, line, blobs)} ${code(truncate(text, 120))}`;
}

function describeCriteria({ criteria, proofs, blobs }: Account): string {
  const room = Math.floor(MAX_CRITERIA_TEXT / criteria.length);
  const items = criteria.map((criterion, index) => {
    const lines = proofs
      .filter((proof) => proof.criterion === index + 1)
      .map((proof) => describeProof(proof, blobs));
    const evidence = lines.length > 0 ? atMost(MAX_PROOFS, lines) : ['No evidence was given.'];
    return `${criterionBlock(criterion, room)}\n${list(evidence)}`;
  });
  return blocks(
    prose(list(items)),
    proofs.some(({ criterion }) => criterion) &&
      'The agent chose these lines, and Epicline checked that they exist. The review judges what they prove.',
  );
}

function usageCells({ cost, tokens, seconds }: Usage): string[] {
  const reported = (amount: number, text: string) => (amount > 0 ? text : 'not reported');
  return [
    reported(cost, `${cost.toFixed(2)} USD`),
    reported(tokens, Math.round(tokens).toLocaleString('en-US')),
    shortDuration(seconds),
  ];
}

function describeUsage(usage: TaskUsage[]): string {
  const rows = [...new Set(usage.map(({ task }) => task))].map((key) => [
    inline(key),
    ...usageCells(totalUsage(usage.filter(({ task }) => task === key))),
  ]);
  const total = ['**Total**', ...usageCells(totalUsage(usage))];
  return table(['Task', 'Cost', 'Tokens', 'Agent time'], rows.length > 0 ? [...rows, total] : []);
}

function opening({ heading, changes = [], purpose }: Account): string {
  if (changes.length === 0) return blocks(heading, purpose);
  const lines = changes.map(inline);
  return blocks(
    section('What changed', lines.length > 1 ? list(lines) : lines[0]),
    section('Why', blocks(heading, purpose)),
  );
}

export function describeAccount(account: Account): string {
  const { tasks, paths, proofs, blobs, usage, leftOut = [] } = account;
  const boxes = tasks.map(
    ({ name, built, existed }) =>
      `[${built ? 'x' : ' '}] ${name}${existed ? ' (already there: nothing was changed)' : ''}`,
  );
  const others = proofs
    .filter(({ criterion = 0 }) => !account.criteria[criterion - 1])
    .map((proof) => describeProof(proof, blobs));
  return blocks(
    opening(account),
    section('Tasks', list(boxes)),
    section('Acceptance criteria', describeCriteria(account)),
    section('Other evidence', list(atMost(20, others))),
    section(
      'Left out, as no part of the work',
      list(atMost(MAX_FILES, leftOut.filter((path) => !paths.includes(path)).map(code))),
    ),
    section('Cost', describeUsage(usage)),
    section(`${count(paths.length, 'file')} changed`, list(atMost(MAX_FILES, paths.map(code)))),
  );
}
