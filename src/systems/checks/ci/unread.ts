// Warnings about the parts of a CI that may be checks, but whose commands cannot be read.
import { nameOf } from '../../../base/paths.js';
import { isUnknownAction } from './actions.js';
import type { Step } from './workflow.js';

interface JobSteps {
  id: string;
  path: string;
  steps: (Step & { mayFail: boolean })[];
}

export const NAMES_CHECK = /test|lint|check|\bci\b/i;
const NAMES_OTHER_PURPOSE = /release|deploy|publish|\bcd\b|pages|docker|label|stale|merge|codeql|scorecard/i;

/** A workflow that runs on changes is taken to check them, unless its name only speaks of something else. */
export function isCheckingWorkflow(path: string): boolean {
  const name = nameOf(path);
  return NAMES_CHECK.test(name) || !NAMES_OTHER_PURPOSE.test(name);
}

export function unknownActionWarnings({ id, path, steps }: JobSteps): string[] {
  if (!isCheckingWorkflow(path)) return [];
  return steps
    .filter((step) => !step.mayFail && isUnknownAction(step))
    .map(
      ({ uses = '' }) =>
        `The job \`${id}\` of ${path} uses \`${uses}\`, which Epicline does not know and left out. If it checks the code, add its command to the checks.`,
    );
}
