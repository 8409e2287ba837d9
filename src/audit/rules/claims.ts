import type { Observation } from '../../model/finding.js';
import { TASK_TRAILER } from '../../model/names.js';
import { tasksToBuild } from '../../model/story-progress.js';
import { builtTasks } from '../../step/built-tasks.js';
import type { Rule } from '../rule.js';

export const claims: Rule = {
  name: 'claims',
  gates: [1],
  run({ git, from, to, story }) {
    if (!story) return { notRun: 'the change belongs to no Story' };
    return builtTasks(git, story, from, to).then((built) =>
      tasksToBuild(story, built).map(({ number, key }): Observation => ({
        rule: 'task-without-commit',
        severity: 'CRITICAL',
        summary: `Task #${number} has no commit.`,
        fix: `Commit its work with the trailer "${TASK_TRAILER}: ${key}".`,
      })),
    );
  },
};
