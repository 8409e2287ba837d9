import { isUtf8 } from 'node:buffer';
import { nodeId } from '../views.js';
import { commit, connection, graphqlError } from './basics.js';

export default function repositoryNodes({ hub, caller, guarded }) {
  const refNode = (ref, prefix = 'refs/heads/') =>
    hub.refs.has(ref)
      ? {
          name: ref.slice(prefix.length),
          target: commit(hub.refs.get(ref)),
          compare: ({ headRef }) => {
            const head = hub.repository.resolve(headRef);
            if (!head) throw graphqlError('NOT_FOUND', `Could not resolve head ref '${headRef}'.`);
            return { aheadBy: Number(hub.repository.git(['rev-list', '--count', `${ref}..${head}`])) };
          },
        }
      : null;

  const blobNode = ({ expression }) => {
    const oid = hub.repository.query(['rev-parse', '--verify', '--quiet', expression]);
    const bytes = oid && hub.repository.bytes(['cat-file', 'blob', oid]);
    return oid
      ? { __typename: 'Blob', oid, text: isUtf8(bytes) && !bytes.includes(0) ? bytes.toString() : null }
      : null;
  };

  return {
    repository: {
      id: nodeId('R', 1),
      nameWithOwner: hub.fullName,
      viewerPermission: caller.user.role?.toUpperCase() ?? null,
      defaultBranchRef: guarded('contents:read', () => refNode(`refs/heads/${hub.defaultBranch}`)),
      ref: guarded('contents:read', ({ qualifiedName }) => refNode(qualifiedName)),
      refs: guarded('contents:read', (args) =>
        connection(
          [...hub.refs.keys()].filter((ref) => ref.startsWith(args.refPrefix)),
          (ref) => refNode(ref, args.refPrefix),
          args,
        ),
      ),
      object: guarded('contents:read', blobNode),
    },
  };
}
