import { z } from 'zod';
import { CONFIG_PATH } from '../../../domain/config/config.js';
import { HaltError } from '../../../domain/halt.js';

/** Only `status` and `summary` are required, which is all that the first release asked for. */
export const answerSchema = z.object({
  status: z.enum(['done', 'blocked', 'exists', 'needs-dependency', 'needs-config']),
  summary: z.string(),
  subject: z
    .string()
    .optional()
    .describe("The commit's subject, in the style of the repository's recent ones."),
  release_note: z
    .string()
    .optional()
    .describe('One sentence for the changelog: what users can do or rely on once the whole Story is built.'),
  files: z
    .array(z.string())
    .optional()
    .describe(
      'Every file that you added, changed or deleted. A new file that is not listed is not committed.',
    ),
  evidence: z
    .array(
      z.object({
        path: z.string(),
        quote: z.string().describe('One whole line of that file, exactly as it stands.'),
        criterion: z
          .int()
          .optional()
          .describe('The number of the acceptance criterion that the line proves.'),
      }),
    )
    .optional(),
  assumptions: z.array(z.string()).optional().describe('What was unclear, and what you took it to mean.'),
});

export type Answer = z.infer<typeof answerSchema>;

const NAME_IT =
  'If it is wanted, name it in the Task, or write `/sprint-resume use <package>`. If not, say in the same way what to use.';

export function unplannedDependency(cause: string): HaltError {
  return new HaltError('unplanned-dependency', cause, NAME_IT);
}

export function missingConfig(cause: string): HaltError {
  return new HaltError(
    'missing-config',
    cause,
    `Provide it: a variable under \`checks.env\` in ${CONFIG_PATH}, a secret in \`checks-env\`, a tool or service in \`.github/actions/epicline-setup\`.`,
  );
}

/** The halt that the agent asks for, if it does. */
export function obstacleIn({ status, summary }: Answer, name: string): HaltError | undefined {
  switch (status) {
    case 'blocked':
      return new HaltError(
        'agent-blocked',
        `The agent cannot go on with ${name}: ${summary}`,
        'Edit the ticket so that it answers this, or write your answer after the command: `/sprint-resume <answer>`.',
      );
    case 'needs-dependency':
      return unplannedDependency(
        `For ${name}, the agent needs a dependency that the plan does not name: ${summary}`,
      );
    case 'needs-config':
      return missingConfig(`For ${name}, the agent lacks configuration: ${summary}`);
    default:
      return undefined;
  }
}
