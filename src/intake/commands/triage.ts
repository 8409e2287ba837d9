import { readConversation, type Conversation } from '../../github/conversation.js';
import { readDefaultBranch } from '../../github/repository.js';
import { rerunFailedJobs } from '../../github/reruns.js';
import { readStatuses } from '../../github/statuses.js';
import { code, truncate } from '../../markdown/escape.js';
import { decisionsOf, decisionsOn, type Decision } from '../../model/decisions.js';
import { HaltError } from '../../model/halt.js';
import { epicFindingsOf } from '../../model/review-record.js';
import { parseRuling, waives, type Ruling } from '../../model/ruling.js';
import { entriesFor } from '../../model/ticket.js';
import { fileDeferred, requireMendable, rescoreEpic, rescorePull } from '../../review/index.js';
import { decisionsIn } from '../../step/decisions.js';
import type { Answer, Setting } from '../setting.js';
import { refuse } from './case.js';
import { pullNumberOf } from './review.js';

type Known = NonNullable<Answer['findings']>[number] & { byGate: boolean };

const names = (ids: string[]) => ids.map(code).join(', ');

/** A gate's findings are stored only on a ticket, and only those that block, so others can be named but not looked up. */
function knownFindings({ within }: Setting, pull: Conversation | undefined): Known[] {
  const reviewed = [
    ...(pull?.summary?.record.findings ?? []),
    ...(within ? epicFindingsOf(within.ticket) : []),
  ];
  const judged = (within ? entriesFor(within.ticket, 'verdict').reverse() : []).flatMap(
    ({ check, findings }) =>
      findings.flatMap(({ id, ...finding }) => (id ? { ...finding, id, byGate: check !== 'review' } : [])),
  );
  return [...reviewed.map((finding) => ({ ...finding, byGate: false })), ...judged];
}

/** The statuses of the gates on a pull request outside an Epic. In one, `advance` runs a gate again. */
async function gatesOn({ context, within }: Setting, pull: Conversation | undefined) {
  const statuses = pull && !within ? await readStatuses(context.github, pull.head) : [];
  return [...statuses].filter(([check]) => check.startsWith('gate-')).map(([, status]) => status);
}

function requireDecidable(ruling: Ruling, found: Known[], hasGates: boolean): void {
  const unknown = ruling.ids.filter((id) => !found.some((finding) => finding.id === id));
  if (unknown.length > 0 && (!hasGates || !waives(ruling))) {
    const mend = "Copy the id from the review's summary.";
    throw new HaltError(
      'bad-input',
      `The review has no finding ${names(unknown)}.`,
      hasGates ? `${mend} A gate's finding can be waived, with \`wontfix\` and a reason.` : mend,
    );
  }
  const ofGates = [...unknown, ...found.filter(({ byGate }) => byGate).map(({ id }) => id)];
  if (ofGates.length > 0 && waives(ruling) && !ruling.reason) {
    throw new HaltError(
      'bad-input',
      `The review has no finding ${names(ofGates)}, and a gate's finding is waived only with a reason.`,
      'Check the id, or give the reason after the decision.',
    );
  }
}

/** In an Epic, `advance` sends the work back. Elsewhere the fix is an errand. */
async function fixErrand(
  { context, scope, within }: Setting,
  pull: Conversation | undefined,
): Promise<Answer['errand']> {
  if (within || !pull) {
    if (pull?.open ?? within?.ticket.open) return undefined;
    throw refuse('The change has merged or was closed.', 'Use `defer` to keep the finding.');
  }
  if (scope === 'review')
    throw refuse('Only the workflow `sdlc.yml` lets an agent push.', 'Push the fix yourself.');
  requireMendable(pull, (await readDefaultBranch(context.github)).name);
  return { job: 'fix', ticket: pull.number };
}

/** The jobs run again as they ran before, so a fork's code gets no more trust, and what passed is not paid twice. */
async function rerunGates({ context }: Setting, gates: Awaited<ReturnType<typeof gatesOn>>): Promise<string> {
  const runs = new Set(
    gates.filter(({ state }) => state === 'failure').map(({ link }) => /\/runs\/(\d+)/.exec(link ?? '')?.[1]),
  );
  if (runs.size === 0) return '';
  let started = true;
  for (const run of runs)
    started = run !== undefined && (await rerunFailedJobs(context.github, Number(run))) && started;
  return started
    ? 'The gate is judging the change again.'
    : "Re-run the gate's failed job to bring its status up to date.";
}

async function applyDecisions(
  setting: Setting,
  pull: Conversation | undefined,
  made: Decision[],
): Promise<void> {
  const { context, within } = setting;
  const onTicket = within ? decisionsOn(within.ticket) : [];
  if (pull)
    await rescorePull(context, pull, [...(await decisionsIn(context.github, pull)), ...onTicket, ...made]);
  if (within) await rescoreEpic(context, within.ticket, [...onTicket, ...made]);
}

/** Everything here can be done twice, and is done before the receipt, so a crash loses no part of a decision. */
export async function triage(setting: Setting): Promise<Answer> {
  const { context, given, within } = setting;
  const { github } = context;
  const number = pullNumberOf(setting);
  if (number === undefined && within?.ticket.kind !== 'epic')
    throw refuse(
      `#${given.ticket} has no findings.`,
      'Give the command on a pull request, its Story, or an Epic.',
    );
  const pull = setting.pull ?? (number === undefined ? undefined : await readConversation(github, number));
  const ruling = parseRuling(
    given.command.argument,
    pull?.remarks.find(({ source }) => source === given.source)?.finding,
  );
  const { ids, decision } = ruling;

  const known = knownFindings(setting, pull);
  const found = ids.flatMap((id) => known.find((finding) => finding.id === id) ?? []);
  const others = ids.filter((id) => found.find((finding) => finding.id === id)?.byGate !== false);
  const gates = others.length > 0 ? await gatesOn(setting, pull) : [];
  requireDecidable(ruling, found, within !== undefined || gates.length > 0);
  const errand = decision === 'fix' ? await fixErrand(setting, pull) : undefined;

  const notes = [`Recorded ${code(decision)} for ${names(ids)}.`];
  if (found.length < ids.length) notes.push("An id that the review does not know is taken for a gate's.");
  if (!context.dryRun) {
    await applyDecisions(setting, pull, decisionsOf(ruling, given.by, given.comment?.id ?? 0));
    const decided = { ...ruling, by: given.by };
    const describe = (id: string) => ({
      id,
      summary: "A gate's finding.",
      file_line: '',
      ...found.find((each) => each.id === id),
      decided,
    });
    if (decision === 'defer') await fileDeferred(github, number ?? given.ticket, others.map(describe));
    notes.push(await rerunGates(setting, gates));
  }
  if (decision !== 'fix') return { reply: notes.join(' ').trim(), ruling };
  return {
    reply: `${notes.join(' ').trim()} The agent will mend the change, which then goes through the gates.`,
    ruling,
    findings: found.map(({ id, rule, summary, file_line, suggested_fix }) => ({
      id,
      rule,
      summary,
      file_line: truncate(file_line, 200),
      suggested_fix,
    })),
    errand,
  };
}
