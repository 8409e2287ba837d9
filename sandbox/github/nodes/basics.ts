import type { Caller, User } from '../accounts.js';
import type { Hub } from '../hub.js';
import type { Authored } from '../records.js';

export interface Page {
  first?: number;
  last?: number;
  after?: string;
}

/** Who is asking, and about which repository. */
export interface Viewer extends ReturnType<typeof basics> {
  hub: Hub;
  caller: Caller;
  repositoryNode: object;
}

/** Fields of the `repository`, fields of the `root` (mutations too), and a `node` by its id. */
export interface Part {
  repository?: object;
  root?: object;
  node?: (id: string) => unknown;
}

export function graphqlError(type: string, message: string) {
  return Object.assign(new Error(message), { type });
}

export function connection<Item>(items: Item[], view: (item: Item) => unknown, { first, last, after }: Page) {
  const start = last ? Math.max(0, items.length - last) : after ? Number(atob(after)) : 0;
  const nodes = items.slice(start, start + (first ?? last ?? 0));
  const end = start + nodes.length;
  return {
    totalCount: items.length,
    nodes: nodes.map((item) => view(item)),
    pageInfo: { hasNextPage: end < items.length, endCursor: nodes.length > 0 ? btoa(String(end)) : null },
  };
}

export const commit = (oid: string) => ({ __typename: 'Commit', oid });

/** What every kind of node needs to know about who is asking. */
export function basics(caller: Caller) {
  const guarded =
    <Args>(need: string, resolve: (args: Args) => unknown) =>
    (args: Args) => {
      if (!caller.can(need)) throw graphqlError('FORBIDDEN', 'Resource not accessible by integration');
      return resolve(args);
    };
  // Unlike REST, GraphQL gives a bot's login without its suffix.
  const actor = ({ type, login }: User) => ({ __typename: type, login: login.replace('[bot]', '') });
  const authored = ({ id, user, body, createdAt }: Authored & { body: string | null }) => ({
    databaseId: id,
    fullDatabaseId: String(id),
    body: body ?? '',
    createdAt,
    author: actor(user),
    viewerDidAuthor: user === caller.user,
  });
  return { guarded, actor, authored };
}
