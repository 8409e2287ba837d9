import { code } from '../../../base/markdown/escape.js';
import { parseConfig } from '../../../domain/config/config.js';
import { HaltError } from '../../../domain/halt.js';
import { lineage, tasksOf } from '../../../domain/tickets/ticket.js';
import { mergeTrees } from '../../../systems/git/commits.js';
import type { Git } from '../../../systems/git/git.js';
import { loadSnapshot } from '../../../systems/github/snapshot/snapshot.js';
import { epicAbove } from '../../../systems/github/snapshot/tickets.js';
import { openClone, type Context } from '../../runtime/context.js';
import { configAt } from '../../runtime/trusted-config.js';
import type { Assignment, BuildRequest } from '../build-request.js';
import { reworkAssignment } from '../rework.js';
import { engineerContextAt } from '../task-loop/loop.js';
import { assignmentFor, notAStory, buildRequestFor, rangeOf } from '../ticket-request.js';
import { assemble, backgroundOf, type Contents } from './briefing.js';
import type { EngineerContext } from './context.js';
import { situationOf } from './engineer.js';
import { chunksOf, type Chunk, type Source } from './knowledge.js';
import { readLibrary } from './library.js';

/** A Story, with all that its prompts are made from. */
export interface Preview {
  git: Git;
  engineerContext: EngineerContext;
  request: BuildRequest;
  /** Every Task, built or not, with the words that a person may call it by. */
  tasks: { names: string[]; assignment: Assignment }[];
}

/** `number` is a Story's, or that of one of its Tasks. */
export async function ticketPreview(context: Context, number: number): Promise<Preview> {
  const snapshot = await loadSnapshot(context.github, await epicAbove(context.github, number));
  const ticket = lineage(snapshot.epic, number).findLast(({ kind }) => kind === 'story');
  if (!ticket) throw notAStory(number);
  const subject = { context, snapshot, ticket };
  const trusted = snapshot.defaultBranch.head;
  const { base, start } = rangeOf(subject);
  const { git } = await openClone(context, trusted, snapshot.baseBranch.head, base, start);
  return {
    git,
    engineerContext: await engineerContextAt(git, trusted, parseConfig(snapshot.configFile)),
    request: await buildRequestFor(subject, git),
    tasks: tasksOf(ticket).map((task) => ({
      names: [task.key, String(task.number), `#${task.number}`],
      assignment: assignmentFor(subject, task),
    })),
  };
}

async function nextAssignment({ git, request }: Preview): Promise<Assignment | undefined> {
  const { rework, start, base, tasks } = request;
  if (!rework) return tasks[0];
  return reworkAssignment(
    request,
    rework,
    rework.merge ? (await mergeTrees(git, start, base)).conflicts : [],
  );
}

/** The prompt that the agent would get first, for the named Task or for what comes next. Nothing is run. */
export async function previewPrompt(
  preview: Preview,
  task: string | undefined,
): Promise<{ task: string; prompt: string } & Contents> {
  const { git, engineerContext, request, tasks } = preview;
  const assignment =
    task === undefined
      ? ((await nextAssignment(preview)) ?? tasks[0]?.assignment)
      : tasks.find(({ names }) => names.includes(task))?.assignment;
  if (!assignment) {
    throw new HaltError(
      'bad-input',
      `The Story ${code(request.key)} has no Task ${code(task ?? '')}.`,
      `Give one of: ${tasks.map((each) => each.assignment.key).join(', ')}.`,
    );
  }
  const { prompt, contents } = await assemble(
    await situationOf(engineerContext, git, request, assignment, request.start),
  );
  return { task: assignment.key, prompt, ...contents };
}

export interface KnowledgeIndex {
  version: 1;
  chunks: Chunk[];
}

function indexOf(sources: Source[]): KnowledgeIndex {
  return { version: 1, chunks: sources.flatMap(chunksOf) };
}

/** All that a Story's prompts may draw on. */
export function storyKnowledge({ engineerContext: { library }, request }: Preview): KnowledgeIndex {
  return indexOf([...library.docs, ...library.rules, ...backgroundOf(request.brief)]);
}

/** What every prompt may draw on at the clone's HEAD. */
export async function repositoryKnowledge(git: Git): Promise<KnowledgeIndex> {
  const head = await git.commit('HEAD');
  const { docs, rules } = await readLibrary(git, head, await configAt(git, head));
  return indexOf([...docs, ...rules]);
}
