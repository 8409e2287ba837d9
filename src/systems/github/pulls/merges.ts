import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import { MERGE_METHODS, type MergeMethod } from '../../../domain/config/close.js';
import { ignored, type GitHub } from '../client/client.js';
import { branchRules } from '../repository/rules.js';

const stateSchema = z.object({
  viewer: z.object({ login: z.string() }),
  repository: z.object({
    merge: z.boolean(),
    rebase: z.boolean(),
    squash: z.boolean(),
    pullRequest: z.object({
      id: z.string(),
      mergeStateStatus: z.string(),
      isMergeQueueEnabled: z.boolean(),
      isInMergeQueue: z.boolean(),
      mergeCommit: z.object({ oid: z.string() }).nullable(),
    }),
  }),
});

async function readState(github: GitHub, number: number) {
  const query = `query ($owner: String!, $repo: String!, $number: Int!) {
    viewer { login }
    repository(owner: $owner, name: $repo) {
      merge: mergeCommitAllowed rebase: rebaseMergeAllowed squash: squashMergeAllowed
      pullRequest(number: $number) { id mergeStateStatus isMergeQueueEnabled isInMergeQueue mergeCommit { oid } }
    }
  }`;
  const variables = { owner: github.owner, repo: github.repo, number };
  const { viewer, repository } = await github.query(query, variables, stateSchema, 'pull-requests: read');
  return {
    ...repository.pullRequest,
    number,
    methods: MERGE_METHODS.filter((method) => repository[method]),
    isDefaultToken: viewer.login.replace('[bot]', '') === 'github-actions',
  };
}

export type MergeState = Awaited<ReturnType<typeof readState>>;

const MAX_LOOKS = 6;

/** GitHub works out whether a pull request can merge only once it is asked, which takes some seconds. */
export async function mergeState(github: GitHub, number: number): Promise<MergeState> {
  for (let looks = 1; ; looks++) {
    const state = await readState(github, number);
    if (state.mergeStateStatus !== 'UNKNOWN' || state.mergeCommit || looks === MAX_LOOKS) return state;
    await sleep(github.connection.writeInterval * 2 * looks);
  }
}

/** The methods that both the repository's settings and the branch's rules allow. */
export async function allowedMethods(
  github: GitHub,
  { methods }: MergeState,
  base: string,
): Promise<MergeMethod[]> {
  const rules = (await branchRules(github, base)) ?? [];
  return methods.filter((method) =>
    rules.every(({ type, parameters }) => {
      const ruled = parameters?.allowed_merge_methods;
      return type === 'required_linear_history'
        ? method !== 'merge'
        : !Array.isArray(ruled) || ruled.includes(method);
    }),
  );
}

/** Merges only if the head is still this one, and gives the commit that the merge made. */
export function mergePull(
  github: GitHub,
  number: number,
  head: string,
  method: MergeMethod,
): Promise<string> {
  return github.write({
    route: 'PUT /pulls/{pull_number}/merge',
    parameters: { pull_number: number, sha: head, merge_method: method },
    needs: 'contents: write',
    answer: z.object({ sha: z.string() }).transform(({ sha }) => sha),
    ifLost: async () => (await readState(github, number)).mergeCommit?.oid,
  });
}

export async function enqueuePull(github: GitHub, { id, number }: MergeState, head: string): Promise<void> {
  const mutation = `mutation ($id: ID!, $head: GitObjectID!) {
    enqueuePullRequest(input: { pullRequestId: $id, expectedHeadOid: $head }) { clientMutationId }
  }`;
  await github.mutate(mutation, {
    parameters: { id, head },
    needs: 'contents: write',
    answer: ignored,
    ifLost: async () => (await readState(github, number)).isInMergeQueue || undefined,
  });
}
