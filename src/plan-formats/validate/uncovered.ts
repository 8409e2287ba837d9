import { groupBy } from '../../base/collections.js';
import type { Requirement } from '../model.js';
import { warning, type Problem } from '../problem.js';

/** Up to this many gaps in one family are each worth a look. More have one cause. */
const FEW = 3;

/** `NFR` for `NFR-P1`, and nothing for a bare number. */
const familyOf = ({ code }: Requirement) =>
  /^(?:UX-?DR|\p{L}*)/iu.exec(code.replace(/.*\//, ''))?.[0].toUpperCase() ?? '';
const groupOf = (requirement: Requirement) => `${requirement.place.path} ${familyOf(requirement)}`;

/** Warns of requirements that no story mentions: of each if they are few, and else once for a file's family. */
export function uncoveredWarnings(missing: Requirement[], all: Requirement[]): Problem[] {
  const defined = groupBy(all, groupOf);
  return [...groupBy(missing, groupOf)].flatMap(([key, group]) => {
    if (group.length <= FEW)
      return group.map(({ code, place }) => warning('coverage-missing', place, `no story mentions ${code}`));

    const total = defined.get(key)?.length ?? group.length;
    const codes = group.map(({ code }) => code).join(', ');
    const mend =
      group.length === total
        ? 'if they hold for every story, cite them once in the epic'
        : 'cite each in the story or epic that meets it, or plan one';
    const message = `no story mentions ${group.length} of these ${total} requirements: ${codes}; ${mend}`;
    return warning('coverage-missing', group[0].place, message);
  });
}
