import { bmadFlat } from './bmad-flat/format.js';
import { bmadV7 } from './bmad-v7/format.js';
import type { PlanFormat } from './format.js';
import { kiro } from './kiro.js';
import { markdownPlan } from './markdown/format.js';
import { openSpec } from './openspec.js';
import { specKit } from './spec-kit/format.js';
import { taskMaster } from './task-master.js';

/**
 * The formats that Epicline reads. To add one, write a module that exports a `PlanFormat`, and list it here.
 * Where a folder holds several, the first in this list that has stories is read.
 */
export const FORMATS: PlanFormat[] = [bmadV7, markdownPlan, bmadFlat, kiro, openSpec, specKit, taskMaster];

/** Reads nearly any Markdown with stories in it, so it gets the files that no format recognises. */
export const FALLBACK_FORMAT = bmadFlat;

/** Formats that are not read, and the path that gives each away. A refusal names them. */
export const UNREAD_FORMATS = [
  { title: 'GSD', path: '.planning/ROADMAP.md' },
  { title: 'Backlog.md', path: 'backlog/tasks' },
  { title: 'ccpm', path: '.claude/epics' },
  { title: 'Beads', path: '.beads/issues.jsonl' },
];
