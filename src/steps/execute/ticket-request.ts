import { blocks, list, section } from '../../base/markdown/blocks.js';
import { commitTypeOf, storyTypeOf } from '../../domain/commit-style.js';
import { decisionOn, decisionsOn, waiverOf } from '../../domain/findings/decisions.js';
import { HaltError } from '../../domain/halt.js';
import { adviceOn } from '../../domain/state/advice.js';
import { approvedTitle, awaitsApproval, hasUnapprovedText } from '../../domain/state/commands.js';
import { mergeTarget, unfinishedBranches } from '../../domain/state/snapshot.js';
import { spentOn } from '../../domain/state/spend.js';
import { failedVerdict, storyHead, tasksToBuild } from '../../domain/state/story-progress.js';
import { EPIC_TRAILER, STORY_TRAILER, TASK_TRAILER } from '../../domain/tickets/names.js';
import { criteriaOf, filesOf } from '../../domain/tickets/ticket-text.js';
import {
  entriesOf,
  lineage,
  notesOf,
  ownText,
  referenceTo,
  tasksOf,
  ticketsOfKind,
  type Ticket,
} from '../../domain/tickets/ticket.js';
import { commitsBetween, pathsOf, valuesOf } from '../../systems/git/commits.js';
import type { Git } from '../../systems/git/git.js';
import type { Job } from '../runtime/job.js';
import { ticketText } from '../runtime/material.js';
import type { Assignment, Brief, BuildRequest, Rework } from './build-request.js';
import type { Source } from './engineer/knowledge.js';
import { reworkTierOf } from './tiers.js';
import { imagesFor, steeringFor } from './steering.js';
import { builtTasks } from './task-loop/built-tasks.js';
import { describeCommits } from './task-loop/history.js';

/** A Story as it stands, for a reader that need not be a job. */
export type Subject = Pick<Job, 'context' | 'snapshot' | 'ticket'>;

export function notAStory(number: number): HaltError {
  return new HaltError(
    'missing-label',
    `#${number} is not a Story: it lacks the label \`type::story\`.`,
    'Give the number of a Story.',
  );
}

/** The commit that the Story will merge into, and the one that its work goes on from. */
export function rangeOf({ snapshot, ticket }: Subject): { base: string; start: string } {
  const base = mergeTarget(snapshot).head ?? snapshot.baseBranch.head;
  return { base, start: storyHead(snapshot, ticket) ?? base };
}

function trailersOf({ snapshot, ticket }: Subject): BuildRequest['trailers'] {
  return { ...(!ticket.single && { [EPIC_TRAILER]: snapshot.epic.number }), [STORY_TRAILER]: ticket.key };
}

const FAILING_TEST_FIRST =
  'This is a bug. First write a test that shows it, and see that test fail. Then fix the cause.';

export function assignmentFor(subject: Subject, task: Ticket): Assignment {
  const { tier = 'standard', persona = 'engineer' } = task.marker ?? {};
  return {
    key: task.key,
    name: `Task ${referenceTo(task)}`,
    heading: `Do now, as ${persona}: Task \`${task.key}\``,
    text: blocks(ticketText(task), task.single && task.marker?.type === 'bug' && FAILING_TEST_FIRST),
    files: filesOf(task),
    tier,
    persona,
    message: {
      subject: task.title,
      type: commitTypeOf(storyTypeOf(subject.ticket)),
      trailers: { ...trailersOf(subject), [TASK_TRAILER]: task.key },
    },
  };
}

function documentsAbove({ snapshot: { epic }, ticket }: Subject): Source[] {
  if (ticket.single) return [];
  const chain = {
    Feature: lineage(epic, ticket.number).find(({ kind }) => kind === 'feature'),
    'Tech Spec': ticketsOfKind(epic, 'tech-spec')[0],
    PRD: ticketsOfKind(epic, 'prd')[0],
    Epic: epic,
  };
  return Object.entries(chain).flatMap(([name, each]): Source[] =>
    each ? [{ name, kind: 'plan', text: ticketText(each) }] : [],
  );
}

/** From git, so it tells what merged and not what was planned. */
async function deliveriesFor(subject: Subject, git: Git): Promise<string> {
  const { snapshot, ticket } = subject;
  const blockers = ticketsOfKind(snapshot.epic, 'story').filter(({ id }) =>
    ticket.blockers.some((blocker) => blocker.id === id),
  );
  if (blockers.length === 0) return '';
  const merged = await commitsBetween(git, snapshot.baseBranch.head, rangeOf(subject).base);
  const parts: string[] = [];
  for (const blocker of blockers) {
    const title = approvedTitle(snapshot.epic, blocker);
    const commits = merged.filter((commit) => valuesOf([commit], STORY_TRAILER).includes(blocker.key));
    if (commits.length > 0) parts.push(`## ${title}`, describeCommits(commits, await pathsOf(git, commits)));
  }
  return blocks(...parts);
}

/** Guidance often answers the halt before it, and makes no sense alone. */
function unansweredHalt(story: Ticket): string | undefined {
  const note = notesOf(story, 'halt').at(-1);
  const wentOn = note && entriesOf(story).some(({ epoch }) => epoch > note.comment.id);
  return wentOn ? undefined : note?.halt.message;
}

/** Without a checklist's Tasks: the agent is shown one at a time, and none that still awaits approval. */
function storyText(story: Ticket): string {
  const drawn = section('Acceptance criteria', list(story.drawnCriteria ?? []));
  return blocks(ticketText({ ...story, body: ownText(story) }), drawn);
}

async function briefFor(subject: Subject, git: Git): Promise<Brief> {
  const { snapshot, ticket: story } = subject;
  const tasks = tasksOf(story).filter((task) => !hasUnapprovedText(snapshot.epic, task));
  return {
    story: { heading: `Story \`${story.key}\``, text: storyText(story) },
    criteria: criteriaOf(story),
    documents: documentsAbove(subject),
    everyTask: tasks.map(ticketText).join('\n'),
    deliveries: await deliveriesFor(subject, git),
    lastHalt: unansweredHalt(story),
  };
}

function reworkFor({ snapshot, ticket: story }: Subject, requests: Rework['requests']): Rework | undefined {
  const failure = failedVerdict(snapshot, story);
  if (!failure && requests.length === 0) return undefined;
  const decisions = decisionsOn(story);
  const findings = failure?.findings ?? [];
  const unwaived = findings.filter(({ id }) => !id || !waiverOf({ id }, decisions));
  return {
    source: failure?.check ?? 'a maintainer',
    // If all are waived and the verdict stands, the gate did not accept the waivers.
    findings: unwaived.length > 0 ? unwaived : findings,
    advice: adviceOn(story).filter((each) => !decisionOn(each, decisions)),
    requests,
    // Gate 2 failed on the merged tree, so that is the tree to mend.
    merge: failure?.check === 'gate-2' ? mergeTarget(snapshot).name : undefined,
  };
}

/** What is left to do on a Story, up to the first Task that awaits approval. Its commits decide, not its tickets. */
export async function buildRequestFor(subject: Subject, git: Git): Promise<BuildRequest> {
  const { snapshot, ticket: story } = subject;
  const { base, start } = rangeOf(subject);
  const left = tasksToBuild(story, await builtTasks(git, story, base, start));
  const steering = await steeringFor(subject, git, { base, start });
  const brief = { ...(await briefFor(subject, git)), ...steering.brief };
  const held = left.findIndex((task) => awaitsApproval(snapshot.epic, task));
  return {
    key: story.key,
    base,
    start,
    trailers: trailersOf(subject),
    brief: { ...brief, images: await imagesFor(subject, brief) },
    storyType: story.marker?.type ?? 'feature',
    rework: reworkFor(subject, steering.requests),
    tasks: left.slice(0, held < 0 ? undefined : held).map((task) => assignmentFor(subject, task)),
    reworkTier: reworkTierOf(snapshot.epic, story),
    unfinished: { commit: [...unfinishedBranches(snapshot, story).values()].at(-1) },
    spent: { story: spentOn(story), epic: spentOn(snapshot.epic) },
  };
}
