import { existsSync, readFileSync } from 'node:fs';
import { z } from 'zod';
import { commentSchema } from '../systems/github/issues/comments.js';
import { submittedReviewSchema } from '../systems/github/pulls/reviews.js';

const repository = z.object({ full_name: z.string() }).nullish();
const side = z.object({ sha: z.string(), ref: z.string(), repo: repository });

// A part that does not fit reads as absent: other events use the same names for other things.
const part = <T>(schema: z.ZodType<T>) => schema.optional().catch(undefined);

const payloadSchema = z.object({
  issue: part(z.object({ number: z.number(), pull_request: z.unknown().optional() })),
  comment: part(commentSchema),
  review: part(submittedReviewSchema),
  pull_request: part(z.object({ number: z.number(), base: side, head: side })),
  merge_group: part(z.object({ base_sha: z.string(), head_sha: z.string() })),
  workflow_run: part(
    z.object({ id: z.number(), head_sha: z.string(), head_branch: z.string(), head_repository: repository }),
  ),
  repository: part(z.object({ default_branch: z.string() })),
  before: part(z.string()),
  inputs: part(z.object({ command: z.string().nullish(), ticket: z.coerce.string().nullish() })),
});

export function readPayload(): Record<string, unknown> {
  const path = process.env.GITHUB_EVENT_PATH;
  return path && existsSync(path) ? z.looseObject({}).parse(JSON.parse(readFileSync(path, 'utf8'))) : {};
}

/** The event that started this run. */
export function readEvent() {
  const { GITHUB_EVENT_NAME = '', GITHUB_ACTOR = '', GITHUB_SHA = '', GITHUB_RUN_ID } = process.env;
  return {
    ...payloadSchema.parse(readPayload()),
    name: GITHUB_EVENT_NAME,
    actor: GITHUB_ACTOR,
    sha: GITHUB_SHA,
    run: Number(GITHUB_RUN_ID),
  };
}

export type Event = ReturnType<typeof readEvent>;

/** Such a run's token cannot write, whatever the workflow asks for. */
export function isForFork({ name, pull_request }: Event): boolean {
  return name === 'pull_request' && pull_request?.head.repo?.full_name !== pull_request?.base.repo?.full_name;
}

/** These runs get no secrets. Dependabot's token can write only in a job whose `permissions` say so. */
export function isRestricted(event: Event): boolean {
  return isForFork(event) || (event.name === 'pull_request' && event.actor === 'dependabot[bot]');
}
