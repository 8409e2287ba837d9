export function graphqlError(type, message) {
  return Object.assign(new Error(message), { type });
}

export function connection(items, view, { first, last, after }) {
  const start = last ? Math.max(0, items.length - last) : after ? Number(atob(after)) : 0;
  const nodes = items.slice(start, start + (first ?? last));
  const end = start + nodes.length;
  return {
    totalCount: items.length,
    nodes: nodes.map((item) => view(item)),
    pageInfo: { hasNextPage: end < items.length, endCursor: nodes.length > 0 ? btoa(String(end)) : null },
  };
}

export const commit = (oid) => ({ __typename: 'Commit', oid });

/** What every kind of node needs to know about who is asking. */
export function basics(caller) {
  const guarded = (need, resolve) => (args) => {
    if (!caller.can(need)) throw graphqlError('FORBIDDEN', 'Resource not accessible by integration');
    return resolve(args);
  };
  // Unlike REST, GraphQL gives a bot's login without its suffix.
  const actor = ({ type, login }) => ({ __typename: type, login: login.replace('[bot]', '') });
  const authored = ({ id, user, body, createdAt }) => ({
    databaseId: id,
    fullDatabaseId: String(id),
    body: body ?? '',
    createdAt,
    author: actor(user),
    viewerDidAuthor: user === caller.user,
  });
  return { guarded, actor, authored };
}
