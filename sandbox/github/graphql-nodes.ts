// The objects that GraphQL queries are resolved against. A function is a field that takes arguments or a permission.
import { basics, graphqlError } from './nodes/basics.js';
import issues from './nodes/issues.js';
import projects from './nodes/projects.js';
import pulls from './nodes/pulls.js';
import repository from './nodes/repository.js';

/** Each gives some of: fields of the `repository`, fields of the `root` (mutations too), and a `node` by its id. */
const PARTS = [repository, issues, pulls, projects];

export function rootNode(hub, caller) {
  const repositoryNode = {};
  const parts = PARTS.map((part) => part({ hub, caller, repositoryNode, ...basics(caller) }));
  Object.assign(repositoryNode, ...parts.map((part) => part.repository));

  const node = ({ id }) => {
    for (const part of parts) {
      const found = part.node?.(id);
      if (found) return found;
    }
    throw graphqlError('NOT_FOUND', `Could not resolve to a node with the global id of '${id}'.`);
  };
  return {
    ...Object.assign({}, ...parts.map((part) => part.root)),
    viewer: { login: caller.user.login },
    node,
    nodes: ({ ids }) => {
      if (ids.length > 100)
        throw graphqlError('ARGUMENT_LIMIT', 'You may not provide more than 100 node ids.');
      return ids.map((id) => node({ id }));
    },
    repository: ({ owner, name }) => {
      if (`${owner}/${name}`.toLowerCase() === hub.fullName) return repositoryNode;
      throw graphqlError('NOT_FOUND', `Could not resolve to a Repository with the name '${owner}/${name}'.`);
    },
  };
}
