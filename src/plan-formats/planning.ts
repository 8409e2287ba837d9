import { existsSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { HaltError } from '../domain/halt.js';
import { FALLBACK_FORMAT, FORMATS, UNREAD_FORMATS } from './formats/index.js';
import { storiesOf, type Planning } from './model.js';
import { problemLine, warning } from './problem.js';
import { Store } from './store.js';

/** Reads a store, or the one `file` in it. Gives nothing if no format finds a plan there. */
export function planningIn(store: Store, file?: string): Planning | undefined {
  const recognised = FORMATS.filter((format) => format.recognises(store.quietly, file));
  const candidates = [...new Set([...recognised, FALLBACK_FORMAT])];
  let withoutStories: Planning | undefined;
  for (const [index, format] of candidates.entries()) {
    const read = format.read(store, file);
    if (!read) continue;
    const planning = { ...read, problems: [...store.problems, ...read.problems] };
    // A v7 tree without stories is one that was just begun.
    if (storiesOf(planning).length === 0 && planning.format !== 'v7') {
      withoutStories ??= planning;
      continue;
    }
    for (const { title } of candidates.slice(index + 1).filter((other) => other !== FALLBACK_FORMAT)) {
      const message = `only the ${format.title} plan is read here; to read the ${title} plan, give its folder`;
      if (file === undefined) planning.problems.push(warning('other-format', { path: store.root }, message));
    }
    return planning;
  }
  return withoutStories;
}

/** Whether a format recognises this file. Markdown that none does is still tried as a plan. */
export function isPlanningFile(path: string, base: string): boolean {
  const store = new Store(base, dirname(path));
  return store.find(path) === 'file' && FORMATS.some((format) => format.recognises(store, path));
}

/** Says which format a path holds, if it is one that is known and not read. */
export function unreadFormatAt(path: string, base: string): string | undefined {
  const location = resolve(base, path).replaceAll('\\', '/');
  const found = UNREAD_FORMATS.find(({ path: sign }) => {
    const [top = ''] = sign.split('/');
    const above = `${location}/`.lastIndexOf(`/${top}/`);
    return (
      existsSync(resolve(location, sign)) || (above >= 0 && existsSync(`${location.slice(0, above)}/${sign}`))
    );
  });
  return found && `${path} holds a ${found.title} plan, which Epicline does not read`;
}

/** Reads a planning file, or a folder with the usual places below it. Paths are relative to `base`. */
export function readPlanning(path: string, base = process.cwd()): Planning {
  const stats = statSync(resolve(base, path), { throwIfNoEntry: false });
  if (!stats)
    throw new HaltError(
      'bad-input',
      `${path} does not exist.`,
      'Give the path of a planning file or folder.',
    );
  const file = stats.isDirectory() ? undefined : path;
  const store = new Store(base, file === undefined ? path : dirname(path));
  const planning = file === undefined || store.find(file) ? planningIn(store, file) : undefined;
  if (planning && storiesOf(planning).length > 0) return planning;

  const unread = unreadFormatAt(path, base);
  const [refusal] = store.problems;
  if (planning && !unread && (planning.epics.length + planning.requirements.length > 0 || !refusal))
    return planning;
  if (refusal) throw new HaltError('bad-input', `${problemLine(refusal)}.`, 'Correct the file.');
  throw new HaltError(
    'bad-input',
    `${unread ?? `${path} holds no epic, story or requirement`}.`,
    `Give a file or folder in one of these formats: ${FORMATS.map(({ title }) => title).join(', ')}.`,
  );
}

/** Commands that change planning files know BMAD's layouts, and would damage another tool's files. */
export function requireEditable({ format, readOnly }: Planning, command: string): void {
  if (!readOnly) return;
  throw new HaltError(
    'bad-input',
    `${command} is for BMAD's files, and this plan is in the format ${format}.`,
    'Edit it with its own tool. `inspect`, `validate`, `drift`, `import` and `plan --from` read it. Nothing was changed.',
  );
}
