import { globMatcher } from '../../../base/globs.js';
import { isSource } from '../../../base/paths.js';
import type { Files } from '../files.js';
import type { Trigger, Workflow } from './workflow.js';

const CHANGE_EVENTS = ['pull_request', 'push', 'merge_group'];
const NAMED_SHARE = 0.25;

function firesOnChange({ branches, tags, types, paths }: Trigger, files: Files): boolean {
  if (tags && !branches) return false;
  if (types && !types.some((type) => /opened|synchronize|checks_requested/.test(type))) return false;
  if (!paths) return true;
  const sources = [...files.paths].filter((path) => isSource(path) && !path.startsWith('.github/'));
  // In a filter, `**.py` also matches in folders.
  const matched = sources.filter(globMatcher(paths.map((glob) => glob.replace(/\*\*(?=[^/])/, '**/*'))));
  // A workflow that waits for a few named files, such as the one with the version, has a purpose of its own.
  const namesAll = matched.every((path) => paths.includes(path));
  return !namesAll || matched.length > sources.length * NAMED_SHARE;
}

/** The events of an ordinary change to the code on which a workflow runs. */
export function changeEventsOf({ on }: Workflow, files: Files): string[] {
  return CHANGE_EVENTS.filter((event) => on[event] && firesOnChange(on[event], files));
}
