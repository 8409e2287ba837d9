import { blocks, list, section } from '../../../base/markdown/blocks.js';
import { code, fence, inline } from '../../../base/markdown/escape.js';
import type { Draft } from '../../../domain/plan/drafts.js';
import type { Plan } from '../../../domain/plan/plan.js';
import { renderCritique } from '../checking/report.js';
import type { Proposal } from '../proposal.js';
import { renderConflicts, renderDrafts, renderWarnings } from '../summary.js';
import { countRearrangements, type Changes, type Kept } from './changes.js';
import { linesMissingFrom } from './edits.js';
import type { Pair } from './ordering.js';

const WHY: Record<Kept['why'], string> = {
  finished: 'it is finished',
  running: 'it is being built',
  started: 'it has commits',
  edited: 'people have edited it, so the new text goes into a comment there',
  added: 'it was added by hand, so close it yourself if it should go',
};

export function isEmpty(changes: Changes): boolean {
  const { add, rewrite, kept } = changes;
  return add.length + rewrite.length + kept.length + countRearrangements(changes) === 0;
}

const numbered = ({ number, title }: { number: number; title: string }) => `#${number} ${inline(title)}`;
const keyIn = (identity: string | undefined) => (identity ? code(identity.replace(/^.*\//, '')) : 'the Epic');

export function describeKept({ ticket, why, draft }: Kept): string {
  return `${numbered(ticket)} is not ${draft ? 'changed' : 'dropped'}: ${WHY[why]}.`;
}

function describeDraft({ marker, title, parent, labels }: Draft): string {
  const risk = labels.includes('risk::high') ? ', which will wait for approval' : '';
  return `${inline(title)} (${marker.kind} ${code(marker.key)} in ${keyIn(parent)}${risk})`;
}

function describeRewrite({ ticket, draft }: Changes['rewrite'][number]): string {
  const traits = ({ type, persona, tier, risk }: Partial<Draft['marker']> = {}) =>
    [type, persona, tier, risk].filter(Boolean).join(', ');
  const before = blocks(ticket.title, traits(ticket.marker), ticket.body);
  const after = blocks(draft.title, traits(draft.marker), draft.text);
  const lines = [
    ...linesMissingFrom(after, before).map((line) => `- ${line}`),
    ...linesMissingFrom(before, after).map((line) => `+ ${line}`),
  ];
  return blocks(numbered(ticket), lines.length > 0 && fence(lines.join('\n'), 'diff'));
}

function requirementChanges(before: Plan, after: Plan): string[] {
  const texts = ({ requirements }: Plan) => new Map(requirements.map((each) => [each.code, each.text]));
  const [old, now] = [texts(before), texts(after)];
  return [
    ...[...now]
      .filter(([name, text]) => old.get(name) !== text)
      .map(([name, text]) => `${inline(name)} is ${old.has(name) ? 'now' : 'new'}: ${inline(text)}`),
    ...[...old.keys()].filter((name) => !now.has(name)).map((name) => `${inline(name)} is dropped.`),
  ];
}

/** What a new plan does to the tickets. `options` says what people can do about it. It needs `prose` to be posted. */
export function renderImpact(
  changes: Changes,
  plans: { before: Plan; after: Plan },
  proposal: Proposal,
  options: string,
): string {
  const { conflicts, review, warnings } = proposal;
  const pairs = (items: Pair[], verb: string) =>
    items.map(([one, other]) => `${keyIn(one)} ${verb} ${keyIn(other)}`);
  const kept = (wanted: (why: Kept['why']) => boolean) =>
    list(changes.kept.filter(({ why }) => wanted(why)).map(describeKept));
  const isFromPerson = (why: Kept['why']) => why === 'edited' || why === 'added';
  return blocks(
    '## Change to the plan',
    isEmpty(changes) && 'No ticket needs to change.',
    renderWarnings(warnings),
    renderConflicts(conflicts),
    section('Requirements', list(requirementChanges(plans.before, plans.after))),
    section(
      'Added',
      list([
        ...changes.add.map(describeDraft),
        ...changes.reopen.map((ticket) => `${numbered(ticket)} is reopened`),
      ]),
    ),
    section(
      'Changed',
      list([
        ...changes.rewrite.map(describeRewrite),
        ...changes.move.map(({ identity, parent }) => `${keyIn(identity)} moves to ${keyIn(parent)}`),
        ...changes.close.map(({ title, status }) => `${inline(title)} is closed as ${status}`),
        ...pairs(changes.reorder, 'runs before'),
        ...pairs(changes.link, 'waits for'),
        ...pairs(changes.unlink, 'no longer waits for'),
      ]),
    ),
    section('Dropped, to be closed as not planned', list(changes.drop.map(numbered))),
    section(
      'Finished or running work that is touched',
      kept((why) => !isFromPerson(why)),
    ),
    section("People's work that is kept", kept(isFromPerson)),
    review && section('Review of the plan', renderCritique(review)),
    options,
    renderDrafts(changes.add),
  );
}
