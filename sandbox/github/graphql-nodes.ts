// The objects that GraphQL queries are resolved against. A function is a field that takes arguments or a permission.
import type { Caller } from './accounts.js';
import type { Hub } from './hub.js';
import { basics, graphqlError, type Part, type Viewer } from './nodes/basics.js';
import issues from './nodes/issues.js';
import projects from './nodes/projects.js';
import pulls from './nodes/pulls.js';
import repository from './nodes/repository.js';
import { suiteNode } from './nodes/suite.js';

const PARTS: ((viewer: Viewer) => Part)[] = [repository, issues, pulls, projects];

export function rootNode(hub: Hub, caller: Caller) {
  const repositoryNode = {};
  const parts = PARTS.map((part) => part({ hub, caller, repositoryNode, ...basics(caller) }));
  Object.assign(repositoryNode, ...parts.map((part) => part.repository));

  const node = ({ id }: { id: string }) => {
    for (const part of parts) {
      const found = part.node?.(id);
      if (found) return found;
    }
    throw graphqlError('NOT_FOUND', `Could not resolve to a node with the global id of '${id}'.`);
  };
  return {
    ...Object.fromEntries(parts.flatMap((part) => Object.entries(part.root ?? {}))),
    viewer: { login: caller.user.login },
    node,
    nodes: ({ ids }: { ids: string[] }) => {
      if (ids.length > 100)
        throw graphqlError('ARGUMENT_LIMIT', 'You may not provide more than 100 node ids.');
      // An error in a list stands for that one item, which arrives as null.
      return ids.map((id) => {
        try {
          return node({ id });
        } catch (error) {
          return error;
        }
      });
    },
    repository: ({ owner, name }: { owner: string; name: string }) => {
      if (`${owner}/${name}`.toLowerCase() === hub.fullName) return repositoryNode;
      const suite = suiteNode(hub, `${owner}/${name}`);
      if (suite) return suite;
      throw graphqlError('NOT_FOUND', `Could not resolve to a Repository with the name '${owner}/${name}'.`);
    },
  };
}
