// What a Story's verdicts say about the commit that merged, for the sign-off and the version.
import { decisionsOn, waiverOf } from '../findings/decisions.js';
import type { CriterionEvidence } from '../findings/proof.js';
import type { Check, EntryOf } from '../markers/marker.js';
import { entriesFor, type Ticket } from '../tickets/ticket.js';
import { hasLanded, type Snapshot } from './snapshot.js';
import type { StoryProgress } from './story-progress.js';

/** A test of the base that fails on a merged Story's code. */
export interface MergedChange {
  story: Ticket;
  test: string;
  /** The line of the ticket or plan that asks for it. */
  quote?: string;
  /** The maintainer who waived it. With neither, a person merged the Story in spite of it. */
  waivedBy?: string;
}

/** Only results on the head that merged count. A Story that a person merged by hand may have none. */
export function mergedVerdict(
  snapshot: Snapshot,
  { story, pull }: StoryProgress,
  check: Check,
): EntryOf<'verdict'> | undefined {
  const verdicts = entriesFor(story, 'verdict');
  const head =
    verdicts.findLast(({ merge }) => hasLanded(snapshot, merge))?.head ??
    snapshot.pulls.find(({ number }) => number === pull)?.head;
  return verdicts.findLast((entry) => entry.check === check && entry.head === head);
}

/** By the criterion's number. One that no review has looked at is absent. */
export function criteriaEvidence(snapshot: Snapshot, merged: StoryProgress): Map<number, CriterionEvidence> {
  const { evidence = [] } = mergedVerdict(snapshot, merged, 'review') ?? {};
  return new Map(evidence.map((each) => [each.number, each]));
}

export function changedBehaviours(snapshot: Snapshot, stories: StoryProgress[]): MergedChange[] {
  return stories.flatMap((merged) => {
    const { story } = merged;
    const { changed = [] } = mergedVerdict(snapshot, merged, 'gate-1') ?? {};
    const { accepted = [] } = mergedVerdict(snapshot, merged, 'review') ?? {};
    return changed.map(({ id, test }) => ({
      story,
      test,
      quote: accepted.find((each) => each.id === id)?.quote,
      waivedBy: waiverOf({ id }, decisionsOn(story))?.by,
    }));
  });
}
