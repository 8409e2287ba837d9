import { isUtf8 } from 'node:buffer';
import { found } from '../errors.js';
import { enqueue, queueObjection } from '../merging.js';
import { pullsOf } from '../pulls.js';
import type { BranchProtection } from '../records.js';
import { nodeId } from '../views.js';
import { commit, connection, graphqlError, type Page, type Part, type Viewer } from './basics.js';

interface RefsPage extends Page {
  refPrefix: string;
  orderBy?: { field: string; direction: string };
}

const PROTECTION_SWITCHES =
  'allowsDeletions blocksCreations lockBranch requiresApprovingReviews requiresCommitSignatures requiresDeployments requiresLinearHistory requiresStatusChecks restrictsPushes';

const protectionNode = ({ pattern, switches }: BranchProtection) => ({
  pattern,
  ...Object.fromEntries(PROTECTION_SWITCHES.split(' ').map((name) => [name, switches.includes(name)])),
});

export default function repositoryNodes({ hub, caller, guarded }: Viewer): Part {
  const targetOf = (ref: string) => {
    const oid = found(hub.refs.get(ref));
    const peeled = ref.startsWith('refs/tags/') ? found(hub.repository.resolve(ref)) : oid;
    return peeled === oid ? commit(oid) : { __typename: 'Tag', oid, target: commit(peeled) };
  };

  const refsUnder = ({ refPrefix, orderBy }: RefsPage) => {
    const refs = [...hub.refs.keys()].filter((ref) => ref.startsWith(refPrefix));
    if (!orderBy || refs.length < 2) return refs;
    const key = orderBy.field === 'TAG_COMMIT_DATE' ? 'creatordate' : 'refname';
    const sort = `--sort=${orderBy.direction === 'DESC' ? '-' : ''}${key}`;
    return hub.repository.git(['for-each-ref', sort, '--format=%(refname)', refPrefix]).split('\n');
  };

  const refNode = (ref: string, prefix = 'refs/heads/') =>
    hub.refs.has(ref)
      ? {
          name: ref.slice(prefix.length),
          target: () => targetOf(ref),
          compare: ({ headRef }: { headRef: string }) => {
            const head = hub.repository.resolve(headRef);
            if (!head) throw graphqlError('NOT_FOUND', `Could not resolve head ref '${headRef}'.`);
            const ahead = hub.repository
              .git(['rev-list', '--reverse', `${ref}..${head}`])
              .split('\n')
              .filter(Boolean);
            return { aheadBy: ahead.length, commits: (args: Page) => connection(ahead, commit, args) };
          },
        }
      : null;

  const readBlob = (expression: string) => {
    const oid = hub.repository.query(['rev-parse', '--verify', '--quiet', expression]);
    if (!oid) return null;
    const bytes = hub.repository.bytes(['cat-file', 'blob', oid]);
    return { __typename: 'Blob', oid, text: isUtf8(bytes) && !bytes.includes(0) ? bytes.toString() : null };
  };

  const blobNode = ({ expression }: { expression: string }) =>
    expression.startsWith('HEAD:')
      ? hub.repository.remembered(hub.branch(hub.defaultBranch) + expression, () => readBlob(expression))
      : readBlob(expression);

  const enqueuePullRequest = guarded(
    'contents:write',
    ({ input: { pullRequestId, expectedHeadOid } }: { input: Record<string, string> }) => {
      const issue = pullsOf(hub).find(({ id }) => nodeId('PR', id) === pullRequestId);
      if (!issue)
        throw graphqlError(
          'NOT_FOUND',
          `Could not resolve to a node with the global id of '${pullRequestId}'.`,
        );
      const objection = queueObjection(hub, issue, expectedHeadOid);
      if (objection) throw graphqlError('UNPROCESSABLE', objection);
      enqueue(hub, caller, issue);
      return { clientMutationId: null };
    },
  );

  /** An App without the permission is refused. A person who is no administrator gets an empty list. */
  const branchProtectionRules = (args: Page) => {
    const mayRead = caller.can('administration:read');
    if (!mayRead && caller.permissions)
      throw graphqlError('FORBIDDEN', 'Resource not accessible by integration');
    const protections = (mayRead && hub.settings.branchProtections) || [];
    return connection(protections, protectionNode, args);
  };

  const allows = (method: string) => hub.settings.mergeMethods?.includes(method) ?? true;

  return {
    root: { enqueuePullRequest },
    repository: {
      hasIssuesEnabled: true,
      isInOrganization: false,
      branchProtectionRules,
      mergeCommitAllowed: allows('merge'),
      rebaseMergeAllowed: allows('rebase'),
      squashMergeAllowed: allows('squash'),
      id: nodeId('R', 1),
      nameWithOwner: hub.fullName,
      viewerPermission: caller.user.role?.toUpperCase() ?? null,
      defaultBranchRef: guarded('contents:read', () => refNode(`refs/heads/${hub.defaultBranch}`)),
      ref: guarded('contents:read', ({ qualifiedName }: { qualifiedName: string }) => refNode(qualifiedName)),
      refs: guarded('contents:read', (args: RefsPage) =>
        connection(refsUnder(args), (ref) => refNode(ref, args.refPrefix), args),
      ),
      object: guarded('contents:read', blobNode),
    },
  };
}
