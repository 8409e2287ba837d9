import { resolve } from 'node:path';
import { listFaults } from '../../base/yaml/document.js';
import { HaltError } from '../../domain/halt.js';
import { describePlanning, problemLine, readPlanning, storiesOf, type Planning } from '../index.js';

/** A file that cannot be read would look like Stories that were taken out, and their tickets would be closed. */
export function readSources(
  folder: string,
  path: string,
  force: boolean,
): { planning: Planning; warnings: string[] } {
  const planning = readPlanning(path, folder);
  const refusal = (cause: string, mend: string) =>
    new HaltError('bad-input', cause, `${mend} Nothing was changed.`);
  const errors = planning.problems.filter(({ level }) => level === 'error').map(problemLine);
  if (errors.length > 0 && !force)
    throw refusal(`${listFaults(errors)}.`, 'Correct the files, or use `force` to take what could be read.');
  if (planning.epics.length === 0)
    throw refusal(
      `${path} holds no epic or story.`,
      'Give the epics file, or the folder that holds it. A plan file goes to `epicline plan --epic N --from`.',
    );
  const files = storiesOf(planning).map(({ place }) => resolve(folder, place.path));
  if (planning.format === 'v7' && files.includes(resolve(folder, path)))
    throw refusal(`${path} is only one story of its epic.`, "Give the epic's folder, or the whole tree.");
  return { planning, warnings: describePlanning(planning).warnings };
}
