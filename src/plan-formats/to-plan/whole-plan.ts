import { HaltError } from '../../domain/halt.js';
import type { Plan } from '../../domain/plan/plan.js';
import { withUniqueCodes } from '../codes.js';
import { storiesOf } from '../index.js';
import { blockersOf } from './dependencies.js';
import { toPlan } from './plan.js';
import { readSources } from './sources.js';

/** All that some planning files hold, as the plan of one Epic. Its tickets keep the keys that they had `before`. */
export function planFromSources(
  folder: string,
  path: string,
  { before, force = false }: { before?: Plan; force?: boolean },
): { plan: Plan; warnings: string[] } {
  const { planning: read, warnings } = readSources(folder, path, force);
  const planning = withUniqueCodes(read);
  const epics = planning.epics.filter(({ stories }) => stories.length > 0);
  if (epics.length === 0)
    throw new HaltError('bad-plan', `${path} holds no story.`, 'Give files that break the work down.');
  const blockers = blockersOf('story', storiesOf(planning), warnings);
  return { plan: toPlan({ planning, blockers }, epics, before, false).plan, warnings };
}
