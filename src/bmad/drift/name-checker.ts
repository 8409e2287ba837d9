import { isProse } from '../../base/paths.js';
import type { Place } from '../../plan-formats/index.js';
import type { Codebase } from './codebase.js';
import { doubted, type Sighting } from './evidence.js';
import { stubIn } from './stubs.js';
import { subjectOf } from './words.js';

export interface Surroundings {
  /** Where the task stands. */
  place: Place;
  /** The files that the task names, and those that its story does. */
  taskFiles: string[];
  storyFiles: string[];
}

/** The line that holds a name, in the nearest file that has one. A document counts only if the task names it. */
export function holderOf(
  code: Codebase,
  name: string,
  { taskFiles, storyFiles }: Surroundings,
): Sighting | undefined {
  const holders = code.filesWith(name);
  const nearest = [
    ...taskFiles,
    ...storyFiles.filter((path) => holders.includes(path)),
    ...holders.slice(0, 1),
  ];
  for (const path of nearest) {
    const line = code.lineWith(path, name);
    if (line)
      return {
        state: 'present',
        path,
        line,
        note: `holds ${name}`,
        proves: taskFiles.includes(path) && !isProse(path),
      };
  }
  return undefined;
}

/** Looks for a function, class or the like that a task is to make. Case style and a leading `_` make no difference. */
export async function checkName(code: Codebase, name: string, around: Surroundings): Promise<Sighting> {
  const { place, taskFiles, storyFiles } = around;
  const declarations = await code.declarationsOf(name, taskFiles);
  const declared =
    declarations.find(({ path }) => taskFiles.includes(path)) ??
    declarations.find(({ path }) => storyFiles.includes(path)) ??
    declarations[0];
  if (declared) {
    const { path, line, endLine } = declared;
    // An interface or a base class may declare it too, and leave it unwritten.
    const stub = declarations.length === 1 && stubIn(path, code.lines(path).slice(line - 1, endLine));
    const proves = taskFiles.length === 0 || taskFiles.includes(path);
    return stub || { state: 'present', path, line, note: `holds ${name}`, proves };
  }

  const holder = holderOf(code, name, around);
  if (holder) return holder;
  // Names change while code is written. A file that speaks of the same things most likely has it under another.
  const subject = subjectOf(name);
  const nearby = [...taskFiles, ...storyFiles].filter((path) => !isProse(path));
  const similar =
    nearby.find((path) => subject.every((word) => code.wordsIn(path).has(word))) ?? code.similarName(subject);
  return doubted<Sighting>(
    { state: 'missing', ...place, note: `names ${name}, which no source file holds` },
    similar && `${similar} may have it under another name`,
  );
}
