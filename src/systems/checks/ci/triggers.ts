import { globMatcher } from '../../../base/globs.js';
import { isSource } from '../../../base/paths.js';
import type { Files } from '../files.js';
import type { Trigger, Workflow } from './workflow.js';

const CHANGE_EVENTS = ['pull_request', 'push', 'merge_group'];

function firesOnChange({ branches, tags, types, paths }: Trigger, files: Files): boolean {
  if (tags && !branches) return false;
  if (types && !types.some((type) => /opened|synchronize|checks_requested/.test(type))) return false;
  if (!paths) return true;
  // In a filter, `**.py` also matches in folders.
  const matches = globMatcher(paths.map((glob) => glob.replace(/\*\*(?=[^/])/, '**/*')));
  return [...files.paths].some((path) => isSource(path) && !path.startsWith('.github/') && matches(path));
}

/** The events of an ordinary change to the code on which a workflow runs. */
export function changeEventsOf({ on }: Workflow, files: Files): string[] {
  return CHANGE_EVENTS.filter((event) => on[event] && firesOnChange(on[event], files));
}
