import type { Checked, ValidateRequest } from './checked.js';
import { epicsCalled, storiesOf, type Planning, type Requirement } from '../model.js';
import { sprintSpelling } from '../status.js';
import { planningProblems } from './rules.js';

export function checkPlanning(
  planning: Planning,
  path: string,
  request: ValidateRequest,
  given: Requirement[] | undefined,
): Checked {
  const wanted = request.epic;
  const shown = wanted === undefined ? planning.epics : epicsCalled(planning, wanted);
  const others = planning.epics.filter((epic) => !shown.includes(epic));
  const findings = planningProblems({
    ...planning,
    epics: shown,
    // The other stories stay, so that dependencies on them resolve.
    unlistedStories: [...planning.unlistedStories, ...storiesOf({ epics: others })],
  });
  const own = new Set(
    storiesOf({ epics: shown }).flatMap(({ place, claims }) =>
      [place, ...claims].map((at) => `${at.path}:${at.line}`),
    ),
  );
  return {
    format: planning.format,
    path,
    findings: [
      ...planning.problems,
      ...findings.filter((each) => wanted === undefined || own.has(`${each.path}:${each.line}`)),
    ],
    names: planning.epics.map(({ id }) => `epic-${id}`),
    epics: shown.map((epic) => ({
      folder: `epic-${epic.id}`,
      nn: epic.id,
      title: epic.title,
      status: sprintSpelling(epic.status),
      depends_on: epic.dependsOn,
      stories: epic.stories.map((story) => ({
        basename: story.id,
        nn: story.id,
        title: story.title,
        type: story.type,
        status: sprintSpelling(story.status),
        depends_on: story.dependsOn,
        body_len: story.body.length,
      })),
    })),
    requirements: given ?? [...planning.requirements, ...planning.unlistedRequirements],
    citations: [
      ...storiesOf(planning)
        .filter(({ status }) => status !== 'cancelled')
        .map(({ id, covers }): [string, string[]] => [id, covers]),
      ...planning.epics.map(({ id, covers }): [string, string[]] => [`epic-${id}`, covers]),
    ],
  };
}
