import { blocks, list } from '../../../base/markdown/blocks.js';
import type { Config } from '../../../domain/config/config.js';
import type { Granularity } from '../../../domain/config/plan.js';
import { commandsOn } from '../../../domain/state/commands.js';
import { parseChange, withoutForce, type Change } from '../../../domain/state/plan-requests.js';
import { openPlanRequests } from '../../../domain/state/planning-progress.js';
import type { Material } from '../../../systems/agent/prompt.js';
import type { Git } from '../../../systems/git/git.js';
import { maintainerRemarks } from '../../../systems/github/issues/comments.js';
import { commandWords } from '../../runtime/command-words.js';
import { isHouseRule, readHouseRules, rulesMaterial } from '../../runtime/conventions/house-rules.js';
import type { Job } from '../../runtime/job.js';
import { ticketText } from '../../runtime/material.js';
import { referenceDocs, type Doc } from '../../runtime/reference-docs.js';
import { pastRefinements } from '../../runtime/refinements.js';
import { STORY_SIZES } from '../checking/faults.js';
import { isOwnLabel } from '../tickets/hints.js';
import { linkedCases } from './cases.js';

/** What maintainers have asked for with `/sprint-replan`, and no applied plan has answered. */
export async function openChanges(job: Job): Promise<Change[]> {
  const replans = openPlanRequests(job.ticket).commands.filter(({ command }) => command === 'replan');
  const words = await commandWords(job.context.github, replans);
  return replans.map(({ ticket }, index) => parseChange(words[index] ?? '', ticket));
}

/** How many characters of reference docs go into the prompt. The planner can open the rest itself. */
const MAX_DOCS = 150_000;

function docsMaterial(docs: Doc[]): Material {
  let room = MAX_DOCS;
  const shown = docs.filter(({ text }) => text.length <= room && (room -= text.length) >= 0);
  return {
    'Reference docs': blocks(...shown.map(({ path, text }) => `File: ${path}\n\n${text}`)),
    'More reference docs, to open if they bear on the Epic': list(
      docs.filter((doc) => !shown.includes(doc)).map(({ path }) => path),
    ),
  };
}

export interface PlanningMaterial {
  /** The Epic and what its maintainers said, which every planning role reads. */
  epic: Material;
  /** What only the planner reads. */
  rest: Material;
  /** Whether maintainers have added anything to the Epic's own text. */
  isAmended: boolean;
}

export async function gatherMaterial(
  job: Job,
  config: Config,
  git: Git,
  granularity: Granularity,
): Promise<PlanningMaterial> {
  const { context, snapshot, ticket: epic } = job;
  const trusted = snapshot.defaultBranch.head;
  const remarks = epic.discussed ? blocks(...(await maintainerRemarks(context.github, epic.number))) : '';
  const guidance = withoutForce(
    blocks(...(await commandWords(context.github, commandsOn([epic], 'plan', 'resume')))),
  );
  const cases = await linkedCases(context, epic, blocks(ticketText(epic), remarks, guidance));
  const limits = Object.entries(STORY_SIZES[granularity]).map(([what, most]) => `${most} ${what}`);
  const others = (labels: string[]) => labels.filter((name) => !isOwnLabel(name)).join('\n');
  return {
    epic: {
      Epic: ticketText(epic),
      "Maintainers' comments": remarks,
      'Guidance from a maintainer': guidance,
      'Case files that the Epic links to, in which only Confirmed findings have been checked': cases,
    },
    rest: {
      ...rulesMaterial(await readHouseRules(git, trusted)),
      Granularity: `${granularity}: a Story has at most ${limits.join(', ')}.`,
      "The repository's labels": others(snapshot.repositoryLabels),
      "The Epic's labels": others(epic.labels),
      'Lessons from earlier Epics': await pastRefinements(git, trusted, config),
      ...docsMaterial((await referenceDocs(git, trusted, config)).filter(({ path }) => !isHouseRule(path))),
    },
    isAmended: Boolean(remarks || guidance || cases),
  };
}
