import type { Turn } from '../script.js';
import { QUIET_TURNS, taskTurn } from './turns.js';

const times = <T>(amount: number, make: (index: number) => T) =>
  Array.from({ length: amount }, (_, index) => make(index));

/** A plan whose Stories form a chain in each Feature. Every third Feature also waits for the one two before it. */
export function sizedPlan(features: number, stories: number, tasks: number) {
  const story = (feature: number, index: number) => {
    const key = `story-${feature}-${index}`;
    const across = feature % 3 === 2 ? [`story-${feature - 2}-0`] : [];
    return {
      key,
      title: `Story ${feature}.${index}`,
      acceptance: ['Given the repository, when it is built, then it holds the files.'],
      depends_on: index > 0 ? [`story-${feature}-${index - 1}`] : across,
      tasks: times(tasks, (task) => ({
        key: `task-${feature}-${index}-${task}`,
        title: `Task ${feature}.${index}.${task}`,
        instructions: 'Write its file.',
      })),
    };
  };
  return {
    prd: 'Needs',
    tech_spec: 'Design',
    features: times(features, (feature) => ({
      key: `feature-${feature}`,
      title: `Feature ${feature}`,
      stories: times(stories, (index) => story(feature, index)),
    })),
  };
}

interface Plan {
  features: { stories: { tasks: { key: string }[] }[] }[];
}

export function tasksIn(plan: Plan) {
  return plan.features.flatMap(({ stories }) => stories).flatMap(({ tasks }) => tasks);
}

/** The planner gives the plan, and each Task writes a file of its name. */
export function honestTurns(plan: Plan): Turn[] {
  return [
    { role: 'planner', answer: plan },
    ...tasksIn(plan).map(({ key }) => taskTurn(key, { [`${key}.txt`]: key })),
    ...QUIET_TURNS,
  ];
}
