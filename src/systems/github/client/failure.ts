import { GraphqlResponseError } from '@octokit/graphql';
import { z } from 'zod';
import { HaltError, isHalt } from '../../../domain/halt.js';

/** `throttled`: GitHub did not carry out the request. `unsure`: it may have. `refused`: it never will. */
export type Failure =
  | { kind: 'throttled'; message: string; waitSeconds: number }
  | { kind: 'unsure'; message: string }
  | { kind: 'refused'; message: string; status: number };

const headersSchema = z.record(z.string(), z.union([z.string(), z.number()]).optional());
const requestError = z.object({
  status: z.number(),
  message: z.string(),
  response: z.object({ headers: headersSchema }).optional(),
});
const graphqlErrors = z.array(
  z.object({ type: z.string().optional(), message: z.string(), path: z.array(z.unknown()).nullish() }),
);

/** By the type of an error, the paths at which it only leaves a null in the data. */
const MAY_BE_MISSING: Record<string, RegExp> = {
  // The links that may lead to another repository or project.
  FORBIDDEN: /\.(parent|(blockedBy|subIssues|projectItems)\.nodes\.\d+)$/,
  NOT_FOUND: /^nodes\.\d+$/,
};

/**
 * For `.catch()` on a query. Keeps the data if the only errors are about linked items that the token may not see,
 * or about items that were asked for by id and have been deleted since.
 */
export function dataDespiteHiddenLinks(error: unknown): unknown {
  if (!(error instanceof GraphqlResponseError)) throw error;
  const onlyLinks = graphqlErrors
    .parse(error.errors)
    .every(({ type = '', path }) => MAY_BE_MISSING[type]?.test(path?.join('.') ?? ''));
  if (onlyLinks) return error.data;
  throw error;
}

function throttled(message: string, headers: z.infer<typeof headersSchema>): Failure {
  const now = (Date.parse(String(headers.date)) || Date.now()) / 1000;
  const untilReset =
    String(headers['x-ratelimit-remaining']) === '0' ? Number(headers['x-ratelimit-reset']) - now : NaN;
  const waitSeconds =
    [Number(headers['retry-after']), untilReset].find((seconds) => !Number.isNaN(seconds)) ?? 60;
  return { kind: 'throttled', message, waitSeconds: Math.max(0, waitSeconds) };
}

const THROTTLE_WORDS = /rate limit|submitted too quickly/i;

const GONE_ISSUE = /\bwas (deleted|transferred)\b/i;

export function classify(error: unknown): Failure {
  if (error instanceof Error && ['TimeoutError', 'AbortError'].includes(error.name))
    return { kind: 'unsure', message: error.message };
  if (error instanceof GraphqlResponseError) {
    const errors = graphqlErrors.parse(error.errors);
    const message = errors.map((each) => each.message).join(' ');
    const has = (pattern: RegExp) => errors.some(({ type }) => pattern.test(type ?? ''));
    if (has(/^RATE_LIMIT/) || THROTTLE_WORDS.test(message)) return throttled(message, error.headers);
    if (has(/^NOT_FOUND$/)) return { kind: 'refused', message, status: 404 };
    if (has(/^FORBIDDEN$/)) return { kind: 'refused', message, status: 403 };
    return has(/^(INTERNAL|SERVICE_UNAVAILABLE)$/) || /something went wrong/i.test(message)
      ? { kind: 'unsure', message }
      : { kind: 'refused', message, status: 422 };
  }
  const { status, message, response } = requestError.safeParse(error).data ?? {};
  if (status === undefined || message === undefined) throw error;
  if (status === 429 || ([403, 422].includes(status) && THROTTLE_WORDS.test(message))) {
    return throttled(message, response?.headers ?? {});
  }
  // REST has a status of its own for a deleted issue, which GraphQL just does not find.
  if (status === 410 && GONE_ISSUE.test(message)) return { kind: 'refused', message, status: 404 };
  return status >= 500 ? { kind: 'unsure', message } : { kind: 'refused', message, status };
}

/** A request that GitHub turned down. Callers that expect a certain refusal look at its status. */
export class Refusal extends HaltError {
  constructor(
    readonly status: number,
    ...halt: ConstructorParameters<typeof HaltError>
  ) {
    super(...halt);
  }
}

export function isRefusal(error: unknown, ...statuses: number[]): error is Refusal {
  return error instanceof Refusal && statuses.includes(error.status);
}

/** For `.catch()`: a 404 is an answer, not a fault. */
export function absentIfNotFound(error: unknown): undefined {
  if (isRefusal(error, 404)) return undefined;
  throw error;
}

/** For `.catch()` on what is done only where the token allows it. */
export function absentIfForbidden(error: unknown): undefined {
  if (isHalt(error, 'missing-permission')) return undefined;
  throw error;
}

/** For `.catch()` on a look that must not hide the fault which led to it. */
export function absentIfHalted(error: unknown): undefined {
  if (error instanceof HaltError) return undefined;
  throw error;
}

/** `needs` is the permission that the request takes, as a workflow would grant it. */
export function explain(failure: Failure, request: string, needs: string): HaltError {
  const said = `(${request}: ${failure.message})`;
  if (failure.kind === 'throttled') {
    const minutes = Math.ceil(failure.waitSeconds / 60);
    return new HaltError(
      'rate-limited',
      `GitHub's rate limit is used up ${said}.`,
      `Try again in ${minutes} min.`,
    );
  }
  if (failure.kind === 'unsure') {
    return new HaltError('github-unavailable', `GitHub does not answer ${said}.`, 'Try again later.');
  }
  const { status } = failure;
  if (status === 401) {
    return new Refusal(
      status,
      'missing-token',
      `GitHub does not accept the token ${said}.`,
      'Give a valid token.',
    );
  }
  if (/not permitted to create or approve pull requests/i.test(failure.message)) {
    return new Refusal(
      status,
      'missing-permission',
      'This repository does not let GitHub Actions open pull requests.',
      'Under Settings, Actions, General, turn on "Allow GitHub Actions to create and approve pull requests".',
    );
  }
  if (GONE_ISSUE.test(failure.message)) {
    const cause = `An issue is no longer in this repository ${said}.`;
    return new Refusal(status, 'missing-ticket', cause, 'Try again, and Epicline goes on without it.');
  }
  if (/is locked/i.test(failure.message)) {
    return new Refusal(status, 'missing-permission', `The conversation is locked ${said}.`, 'Unlock it.');
  }
  if (status === 410 && /disabled/i.test(failure.message)) {
    return new Refusal(
      status,
      'missing-permission',
      `This repository has no issues ${said}.`,
      'Under Settings, General, Features, turn on "Issues".',
    );
  }
  if (status === 403) {
    return new Refusal(
      status,
      'missing-permission',
      `The token lacks the permission \`${needs}\` ${said}.`,
      `Add \`${needs}\` to the job's \`permissions\`, or use a token that has it.`,
    );
  }
  return new Refusal(
    status,
    'github-refused',
    `GitHub refused a request with ${status} ${said}.`,
    `Mend what GitHub names, and check that the token has \`${needs}\` for this repository.`,
  );
}

export function noCommits(): HaltError {
  return new HaltError(
    'not-ready',
    'The repository has no commits.',
    'Push a first commit to the default branch.',
  );
}
