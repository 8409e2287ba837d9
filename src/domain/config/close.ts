import { z } from 'zod';
import { BUMPS } from '../bump.js';

/** In the order of preference: the first two keep each Task's commit. */
export const MERGE_METHODS = ['merge', 'rebase', 'squash'] as const;
export type MergeMethod = (typeof MERGE_METHODS)[number];

function pathInside(example: string) {
  return z
    .string()
    .regex(
      /^(?!.*(^|\/)(\.\.?|\.git)?(\/|$))/i,
      `must be a path inside the repository, such as \`${example}\``,
    );
}

export const closeKeys = {
  close: z
    .strictObject({
      auto: z
        .boolean()
        .default(false)
        .describe('Start closing once no Story is open, without `/sprint-close`. A person still signs off.'),
      bump: z
        .enum(BUMPS)
        .default('auto')
        .describe(
          'The version bump, unless the command names one. `auto` derives it from the Stories. `none` writes no version, changelog, tag or release.',
        ),
      tag: z
        .string()
        .regex(
          /^(?!.*(\.\.|\/[/.]))(?:[\w@][\w@./-]*)?\{version\}(?:[\w-]+)?$/,
          'must be a tag with `{version}` in it, such as "v{version}", in quotes',
        )
        .optional()
        .describe(
          "The form of a release's tag, such as `v{version}`. By default, that of the newest tag. If it is set, Epicline releases even where it finds another release tool.",
        ),
      'version-files': z
        .array(pathInside('src/version.js'))
        .default([])
        .describe('Further files that hold the version, beside those that Epicline finds.'),
      changelog: z
        .union([pathInside('CHANGELOG.md'), z.literal(false)])
        .optional()
        .describe(
          "The file that gets an entry for each release, or `false` for none. By default, the repository's own. One that has never released gets a `CHANGELOG.md`.",
        ),
      retro: z
        .boolean()
        .default(true)
        .describe(
          'Commit the retro under `docs.epics`, where later Epics read it. It is always posted on the Epic.',
        ),
      'mend-advice': z
        .boolean()
        .default(true)
        .describe('Before the release, have one Story mend the MEDIUM findings that have a clear fix.'),
      'update-docs': z
        .boolean()
        .default(true)
        .describe('Have the agent update the docs of `docs.reference` that the Epic has outdated.'),
      'merge-method': z
        .enum(MERGE_METHODS)
        .optional()
        .describe('How `/sprint-approve` merges. By default, the first of these that the repository allows.'),
      'publish-workflow': z
        .string()
        .regex(/^[^/\\]+\.ya?ml$/, 'must be the name of a file in `.github/workflows`, such as `publish.yml`')
        .optional()
        .describe(
          'A workflow with a `workflow_dispatch` trigger, which is started on the tag of each release.',
        ),
    })
    .prefault({})
    .describe('How an Epic is closed and released.'),
};
