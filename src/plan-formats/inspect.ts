import { duplicateStories, missingStories } from './validate/rules.js';
import type { Planning } from './model.js';
import { problemLine } from './problem.js';
import { sprintSpelling } from './status.js';

/** The model as `epicline inspect` prints it. Statuses are spelled as the format spells them. */
export function describePlanning(planning: Planning) {
  const { format, epics, requirements, problems } = planning;
  const spelled = format === 'v7' ? String : sprintSpelling;
  const unlisted = missingStories(planning).filter(({ code }) => code === 'story-not-in-epics');
  return {
    format,
    epics: epics.map((epic) => ({
      id: epic.id,
      title: epic.title,
      status: spelled(epic.status),
      depends_on: epic.dependsOn,
      covers: epic.covers,
      ...epic.place,
      stories: epic.stories.map((story) => ({
        id: story.id,
        title: story.title,
        status: spelled(story.status),
        acceptance_criteria: story.criteria,
        depends_on: story.dependsOn,
        covers: story.covers,
        type: story.type,
        user_story: story.userStory,
        tasks: story.tasks,
        files: story.files.map(({ path }) => path),
        ...story.place,
      })),
    })),
    requirements: requirements.map(({ code, text, epic }) => ({ code, text, epic })),
    warnings: [...problems, ...duplicateStories(planning), ...unlisted].map(problemLine),
  };
}
