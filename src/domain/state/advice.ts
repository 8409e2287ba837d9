// The advice that is still open on a Story, and on an Epic that is about to be released.
import type { Advice } from '../findings/advice.js';
import { decisionOn, decisionsOn, waiverOf } from '../findings/decisions.js';
import { bySeverity, reaches } from '../findings/finding.js';
import { ACCEPTANCE_RULE } from '../findings/review-record.js';
import type { EntryOf } from '../markers/marker.js';
import { isFixStory } from '../tickets/names.js';
import { criteriaOf } from '../tickets/ticket-text.js';
import { entriesFor, type Ticket } from '../tickets/ticket.js';
import { mergedStories } from './closing-commands.js';
import type { Snapshot } from './snapshot.js';
import { criteriaEvidence } from './story-evidence.js';
import type { StoryProgress } from './story-progress.js';

/** `ticket` is the number of the Story or Epic that it was given on. */
export type GivenAdvice = Advice & { ticket: number };

function latestVerdicts(ticket: Ticket): EntryOf<'verdict'>[] {
  return [...new Map(entriesFor(ticket, 'verdict').map((entry) => [entry.check, entry])).values()];
}

/** Gravest first. Several gates may report one finding, which then has the same id. */
function eachOnce<T extends Advice>(advice: T[]): T[] {
  return bySeverity(advice.filter(({ id }, index) => advice.findIndex((other) => other.id === id) === index));
}

/** What the latest verdict of each check advises, unless a maintainer has waived it since. */
export function adviceOn(ticket: Ticket): Advice[] {
  const advice = latestVerdicts(ticket).flatMap((entry) => entry.advice ?? []);
  const decisions = advice.length > 0 ? decisionsOn(ticket) : [];
  return eachOnce(advice).filter((each) => !waiverOf(each, decisions));
}

/** Without the gaps in a Story's criteria, which people see beside those criteria. */
function givenOn(ticket: Ticket): GivenAdvice[] {
  return adviceOn(ticket)
    .filter(({ rule }) => rule !== ACCEPTANCE_RULE || ticket.kind === 'epic')
    .map((advice) => ({ ...advice, ticket: ticket.number }));
}

/** A fix Story has a criterion for each of its findings. These are the ones that its review saw met. */
function metByFixStories(snapshot: Snapshot): string[] {
  return mergedStories(snapshot)
    .filter(({ story }) => isFixStory(story))
    .flatMap((merged) => {
      const evidence = criteriaEvidence(snapshot, merged);
      const isMet = (number: number) => (evidence.get(number)?.basis ?? 'unproven') !== 'unproven';
      return criteriaOf(merged.story).filter((_, index) => isMet(index + 1));
    });
}

function judgedTickets(snapshot: Snapshot): Ticket[] {
  return [...mergedStories(snapshot).map(({ story }) => story), snapshot.epic];
}

/** The advice on the merged Stories and the whole Epic that nobody has mended or waived. */
export function standingAdvice(snapshot: Snapshot): GivenAdvice[] {
  const given = judgedTickets(snapshot).flatMap(givenOn);
  if (given.length === 0) return [];
  const decisions = decisionsOn(snapshot.epic);
  const met = metByFixStories(snapshot);
  return eachOnce(given)
    .filter((advice) => !waiverOf(advice, decisions))
    .filter(({ id }) => !met.some((criterion) => criterion.includes(id)));
}

/** The same, with the advice on the Stories that have not merged yet. */
export function allOpenAdvice(snapshot: Snapshot, stories: StoryProgress[]): GivenAdvice[] {
  const given = stories.flatMap(({ story, stage }) => givenOn(story).map((advice) => ({ advice, stage })));
  if (given.length === 0 && adviceOn(snapshot.epic).length === 0) return [];
  const underWay = given.filter(({ stage }) => stage !== 'done' && stage !== 'dropped');
  return eachOnce([...standingAdvice(snapshot), ...underWay.map(({ advice }) => advice)]);
}

/** The tickets that have more advice than their verdicts could store. */
export function ticketsWithMoreAdvice(snapshot: Snapshot): Ticket[] {
  return judgedTickets(snapshot).filter((ticket) =>
    latestVerdicts(ticket).some(({ moreAdvice }) => moreAdvice),
  );
}

/** As many as a Story of medium size has criteria. */
const MAX_MENDED = 12;

/** What the pass at closing takes on. It leaves alone whatever a maintainer has decided on. */
export function adviceToMend(snapshot: Snapshot): GivenAdvice[] {
  const decisions = decisionsOn(snapshot.epic);
  return standingAdvice(snapshot)
    .filter(({ severity, hasClearFix }) => hasClearFix && reaches(severity, 'medium'))
    .filter((advice) => !decisionOn(advice, decisions))
    .slice(0, MAX_MENDED);
}
