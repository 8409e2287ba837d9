import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { stringify } from 'yaml';
import { code, oneLine } from '../../base/markdown/escape.js';
import { HaltError } from '../../domain/halt.js';
import {
  readPlanning,
  requireEditable,
  sprintSpelling,
  storiesOf,
  type Planning,
  type Story,
} from '../../plan-formats/index.js';
import { today } from './editing.js';
import { keyOf, nameOf, storyFolder } from './names.js';

/** A story's line in the sprint file. One that has a file but no stated status is ready. */
function entryOf(story: Story): string {
  const status = story.file && story.claims.length === 0 ? 'ready' : story.status;
  return `  ${nameOf(story)}: ${sprintSpelling(status)}`;
}

function sprintText({ epics }: Planning, folder: string): string {
  const date = today();
  const entries = epics.map((epic) =>
    [
      `  # Epic ${oneLine(`${epic.id}: ${epic.title}`)}`,
      `  epic-${keyOf(epic)}: ${sprintSpelling(epic.status)}`,
      ...epic.stories.map(entryOf),
      `  epic-${keyOf(epic)}-retrospective: optional`,
    ].join('\n'),
  );
  const head = stringify({
    generated: date,
    last_updated: date,
    tracking_system: 'file-system',
    story_location: folder,
  });
  return `# A story goes: backlog, ready-for-dev, in-progress, review, done.\n${head}\ndevelopment_status:\n${entries.join('\n\n')}\n`;
}

/** Writes the `sprint-status.yaml` that the planning files at `path` lack. It overwrites nothing. */
export async function generateSprintFile(base: string, path: string, dryRun: boolean) {
  const planning = readPlanning(path, base);
  requireEditable(planning, '`sprint-status`');
  const stories = storiesOf(planning).length;
  if (stories === 0)
    throw new HaltError('bad-input', `${code(path)} holds no story.`, 'Give the epics file, or its folder.');
  if (planning.format === 'v7')
    throw new HaltError(
      'bad-input',
      'A v7 tree has no sprint file.',
      "Each story's status is in its own front matter.",
    );
  const folder = storyFolder(planning);
  const [file = join(folder, 'sprint-status.yaml')] = planning.sprintFiles;
  const text = sprintText(planning, folder);
  const exists = new HaltError(
    'bad-input',
    `${code(file)} exists, and was left as it is.`,
    'Move it away to get a new one.',
  );
  if (planning.sprintFiles.length > 0) throw exists;
  if (dryRun) return { file, stories, text };
  await mkdir(dirname(resolve(base, file)), { recursive: true });
  await writeFile(resolve(base, file), text, { flag: 'wx' }).catch((error: NodeJS.ErrnoException) => {
    throw error.code === 'EEXIST' ? exists : error;
  });
  return { file, stories, text };
}
