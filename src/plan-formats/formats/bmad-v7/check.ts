import { dirname, join } from 'node:path';
import { textField } from '../../../base/markdown/front-matter.js';
import type { Checked, EpicSummary, ValidateRequest } from '../../validate/checked.js';
import { Codes } from '../../codes.js';
import { twoDigits } from '../../ids.js';
import type { Requirement } from '../../model.js';
import type { Problem } from '../../problem.js';
import { isInside, type Store } from '../../store.js';
import { treeProblems } from './rules.js';
import { dependenciesOf, INVENTORY_PATH, readTree, type EpicFolder } from './tree.js';

function describeFolder({ name, nn, page, stories }: EpicFolder): EpicSummary {
  return {
    folder: name,
    nn: twoDigits(nn ?? 0),
    title: page ? textField(page, 'title') : '',
    status: page ? textField(page, 'status').toLowerCase() : '',
    depends_on: dependenciesOf(page),
    stories: stories.map((story) => ({
      basename: story.name,
      nn: twoDigits(story.nn ?? 0),
      title: textField(story, 'title'),
      type: textField(story, 'type').toLowerCase(),
      status: textField(story, 'status').toLowerCase(),
      depends_on: dependenciesOf(story),
      body_len: story.body.length,
    })),
  };
}

/** Parses no Markdown, and loads zod only for an inventory, which is what makes a large tree quick. */
export async function checkTree(
  store: Store,
  path: string,
  request: ValidateRequest,
  given: Requirement[] | undefined,
): Promise<Checked> {
  const tree = readTree(store, path);
  const wanted = request.epic
    ?.trim()
    .replace(/[\\/]$/, '')
    .normalize()
    .toLowerCase();
  const shown = tree.filter(({ name }) => wanted === undefined || name.normalize().toLowerCase() === wanted);
  // With a store named, BMAD's validator reads no inventory unasked, and its users' exit codes depend on that.
  const { requirements, problems } =
    !given && request.store === undefined && store.find(join(dirname(path), INVENTORY_PATH))
      ? (await import('./inventory.js')).usualInventory(store, dirname(path))
      : { requirements: given ?? [], problems: [] };
  const codes = new Codes(requirements.map(({ code }) => code));
  const isHidden = ({ path: file }: Problem) =>
    tree.some((epic) => isInside(epic.path, file) && !shown.includes(epic));
  return {
    format: 'v7',
    path,
    findings: [
      ...store.problems.filter((problem) => !isHidden(problem)),
      ...problems,
      ...treeProblems(tree, shown, request.lax ?? false),
    ],
    names: tree.map(({ name }) => name),
    epics: shown.map(describeFolder),
    requirements,
    citations: tree.flatMap((epic) =>
      epic.stories.map(({ name, text = '' }): [string, string[]] => [
        `${epic.name}/${name}`,
        codes.mentionedIn(text),
      ]),
    ),
  };
}
