import { storiesOf, type Planning } from './model.js';

/** Each story's criteria with their requirement codes, and the requirements that no story has. */
export function coverageMap(planning: Planning) {
  const stories = storiesOf(planning);
  const covered = new Set(stories.flatMap(({ covers }) => covers));
  return {
    stories: stories.map(({ id, title, place, criteria, coverage, covers }) => {
      const mapped = new Set(Object.values(coverage).flat());
      return {
        id,
        title,
        path: place.path,
        criteria: { ...Object.fromEntries(criteria.map((_, index) => [`AC${index + 1}`, []])), ...coverage },
        other_codes: covers.filter((code) => !mapped.has(code)),
      };
    }),
    uncovered: planning.requirements.map(({ code }) => code).filter((code) => !covered.has(code)),
  };
}

export function coverageText({ stories, uncovered }: ReturnType<typeof coverageMap>): string {
  const line = (name: string, codes: string[]) => `  ${name}: ${codes.join(', ') || 'none'}`;
  return [
    ...stories.flatMap(({ id, title, criteria, other_codes }) => [
      `${id} ${title}`,
      ...Object.entries(criteria).map(([name, codes]) => line(name, codes)),
      ...(other_codes.length > 0 ? [line('The story as a whole', other_codes)] : []),
    ]),
    ...(uncovered.length > 0 ? [`In no story: ${uncovered.join(', ')}`] : []),
  ].join('\n');
}
