import { blocks, list } from '../../../base/markdown/blocks.js';
import { oneLine, truncate } from '../../../base/markdown/escape.js';
import type { Config } from '../../../domain/config/config.js';
import type { Granularity } from '../../../domain/config/plan.js';
import { commandsOn } from '../../../domain/state/commands.js';
import { parseChange, withoutForce, type Change } from '../../../domain/state/plan-requests.js';
import { openPlanRequests } from '../../../domain/state/planning-progress.js';
import type { Material } from '../../../systems/agent/prompt.js';
import type { Git } from '../../../systems/git/git.js';
import { repositoryUrl } from '../../../systems/github/client/connection.js';
import { maintainerRemarks } from '../../../systems/github/issues/comments.js';
import { commandWords } from '../../runtime/command-words.js';
import {
  isHouseRule,
  readHouseRules,
  readPersonas,
  rulesMaterial,
} from '../../runtime/conventions/house-rules.js';
import type { Job } from '../../runtime/job.js';
import { ticketText } from '../../runtime/material.js';
import { referenceDocs, type Doc } from '../../runtime/reference-docs.js';
import { pastRefinements } from '../../runtime/refinements.js';
import { STORY_SIZES } from '../checking/faults.js';
import { isOwnLabel } from '../tickets/hints.js';
import { linkedCases } from './cases.js';
import { documentsMaterial, LINKED, linkedDocuments } from './linked-documents.js';

/** What maintainers have asked for with `/sprint-replan`, and no applied plan has answered. */
export async function openChanges(job: Job): Promise<Change[]> {
  const replans = openPlanRequests(job.ticket).commands.filter(({ command }) => command === 'replan');
  const words = await commandWords(job.context.github, replans);
  return replans.map(({ ticket }, index) => parseChange(words[index] ?? '', ticket));
}

export interface PlanningMaterial {
  /** The Epic and what its maintainers said, which every planning role reads. */
  epic: Material;
  /** What the repository tells its agents, which the plan must follow. */
  houseRules: Material;
  /** What only the planner and the decomposers read. */
  rest: Material;
  linked: Doc[];
  warnings: string[];
  /** Whether maintainers have added anything to the Epic's own text. */
  isAmended: boolean;
}

export async function gatherMaterial(
  job: Job,
  config: Config,
  git: Git,
  { granularity, requests }: { granularity: Granularity; requests: string[] },
): Promise<PlanningMaterial> {
  const { context, snapshot, ticket: epic } = job;
  const trusted = snapshot.defaultBranch.head;
  const remarks = epic.discussed ? blocks(...(await maintainerRemarks(context.github, epic.number))) : '';
  const guidance = withoutForce(
    blocks(...(await commandWords(context.github, commandsOn([epic], 'plan', 'resume')))),
  );
  const said = blocks(ticketText(epic), remarks, guidance);
  const cases = await linkedCases(context, epic, said);
  const commits = [trusted, snapshot.baseBranch.head];
  const url = repositoryUrl(context.github.connection);
  const { documents: linked, warnings } = await linkedDocuments(git, commits, blocks(said, ...requests), url);
  const isNew = ({ path }: Doc) => !isHouseRule(path) && !linked.some((doc) => doc.path === path);
  const personas = [...(await readPersonas(git, trusted))].map(
    ([name, text]) => `${name}: ${truncate(oneLine(text), 200)}`,
  );
  const limits = Object.entries(STORY_SIZES[granularity]).map(([what, most]) => `${most} ${what}`);
  const others = (labels: string[]) => labels.filter((name) => !isOwnLabel(name)).join('\n');
  return {
    epic: {
      Epic: ticketText(epic),
      "Maintainers' comments": remarks,
      'Guidance from a maintainer': guidance,
      'Case files that the Epic links to, in which only Confirmed findings have been checked': cases,
      ...documentsMaterial(LINKED, linked),
    },
    houseRules: rulesMaterial(await readHouseRules(git, trusted)),
    rest: {
      Granularity: `${granularity}: a Story has at most ${limits.join(', ')}.`,
      "The repository's labels": others(snapshot.repositoryLabels),
      "The Epic's labels": others(epic.labels),
      "The repository's own personas": list(personas),
      'Lessons from earlier Epics': await pastRefinements(git, trusted, config),
      ...documentsMaterial('Reference docs', (await referenceDocs(git, trusted, config)).filter(isNew)),
    },
    linked,
    warnings,
    isAmended: Boolean(remarks || guidance || cases) || linked.length > 0,
  };
}
