import { releaseTag } from '../../model/names.js';
import type { Rule } from '../rule.js';

export const releaseReadiness: Rule = {
  name: 'release-readiness',
  gates: [4],
  run({ release }) {
    if (!release) return { notRun: "the change is no Epic's release" };
    const tag = releaseTag(release.version);
    if (!release.tags.has(tag)) return [];
    return [
      {
        rule: 'version-taken',
        severity: 'HIGH',
        summary: `The tag ${tag} already exists.`,
        fix: 'Resume to take the next version. If the release pull request is already open, delete the tag or release by hand.',
      },
    ];
  },
};
