import { decisionsOn, waiverOf } from '../../../domain/findings/decisions.js';
import { placeOf, type Observation } from '../../../domain/findings/finding.js';
import { releaseTag } from '../../../domain/state/release.js';
import { entriesFor, ticketsOfKind, type Ticket } from '../../../domain/tickets/ticket.js';
import type { Change, Rule } from '../rule.js';

function takenVersion({ epic, release }: Change): Observation[] {
  const tag = release && releaseTag(epic, release.version);
  if (!tag || !release.tags.has(tag)) return [];
  return [
    {
      rule: 'version-taken',
      severity: 'HIGH',
      summary: `The tag ${tag} already exists.`,
      fix: 'Resume: the Epic takes the next free version.',
    },
  ];
}

/** A person can merge a Story past its gates. What blocked it stays open until its file changes or it is waived. */
async function openFindings({ git, to }: Change, epic: Ticket): Promise<Observation[]> {
  const decisions = decisionsOn(epic);
  const open: Observation[] = [];
  for (const story of ticketsOfKind(epic, 'story')) {
    const last = entriesFor(story, 'verdict').at(-1);
    if (last?.verdict !== 'fail' || !(await git.isAncestor(last.head, to))) continue;
    for (const finding of last.findings) {
      const place = placeOf(finding);
      if (!place || waiverOf({ id: finding.id ?? '' }, decisions)) continue;
      if ((await git.query(['diff-tree', '--quiet', '-r', last.head, to, '--', place.path])) === undefined)
        continue;
      open.push({
        ...place,
        rule: 'open-finding',
        severity: finding.severity ?? 'HIGH',
        context: last.head,
        summary: `Story #${story.number} was merged with a finding of ${last.check} open: ${finding.summary}`,
        fix: finding.suggested_fix || 'Mend it, or waive it.',
      });
    }
  }
  return open;
}

export const releaseReadiness: Rule = {
  name: 'release-readiness',
  gates: [4],
  async run(change) {
    if (!change.epic) return { notRun: "the change is no Epic's release" };
    return [...takenVersion(change), ...(await openFindings(change, change.epic))];
  },
};
