import { GraphqlResponseError } from '@octokit/graphql';
import { ALL_WRITE, USERS } from '../../../sandbox/github/accounts.js';
import { epicBranch } from '../../../src/domain/tickets/names.js';
import { Remote } from '../../../src/systems/git/remote.js';
import {
  absentIfNotFound,
  classify,
  dataDespiteHiddenLinks,
  explain,
} from '../../../src/systems/github/client/failure.js';
import { readConversation } from '../../../src/systems/github/pulls/conversation.js';
import { openPull } from '../../../src/systems/github/pulls/pulls.js';
import { startWorld } from '../../e2e/world.js';

test("an App's release pull request belongs to its Epic, and no other of a strange bot's does", async () => {
  const world = await startWorld({ workflows: false });
  const app = await world.context({ as: world.hub.signIn(USERS.app, ALL_WRITE) });
  const { github } = await world.context({ as: world.bot });
  const ticketOf = async (head) => {
    world.maintainer.push(head, { 'a.txt': head });
    const draft = { head, base: 'main', title: 'A change', marker: { ticket: 1 }, text: '' };
    return (await readConversation(github, await openPull(app.github, draft))).ticket;
  };
  expect(await ticketOf(epicBranch(1))).toBe(1);
  expect(await ticketOf('story/epic-1/a')).toBeUndefined();
});

test('a link to something hidden does not fail a query, and a missing permission does', () => {
  const data = { repository: {} };
  const forbidden = (...paths) => {
    const errors = paths.map((path) => ({ type: 'FORBIDDEN', message: 'No', path: path.split('.') }));
    return () => dataDespiteHiddenLinks(new GraphqlResponseError({}, {}, { data, errors }));
  };
  expect(forbidden('nodes.0.blockedBy.nodes.2', 'repository.issue.parent')()).toBe(data);
  expect(forbidden('repository.issue.parent', 'repository.incoming.nodes.0')).toThrow('No');
  expect(forbidden('repository.issue.blockedBy')).toThrow('No');
});

test('a deleted issue is absent, and switched-off issues are named', () => {
  const gone = (message) => explain(classify({ status: 410, message }), 'POST /issues', 'issues: write');
  expect(absentIfNotFound(gone('This issue was deleted'))).toBeUndefined();
  expect(gone('Issues are disabled for this repo').code).toBe('missing-permission');
});

test.each([
  ['Unable to determine if workflow can be created or updated due to timeout', 'github-unavailable', 3],
  ['push declined due to repository rule violations', 'push-refused', 1],
])('a push rejected with "%s" is %s after %i tries', async (reason, code, tries) => {
  let made = 0;
  const attempt = async () => {
    made++;
    return { code: 1, stderr: ` ! [remote rejected] a -> a (${reason})` };
  };
  const remote = new Remote({ attempt }, 'http://127.0.0.1/a/b', 'dummy');
  await expect(remote.push({ a: 'a' })).rejects.toMatchObject({ code });
  expect(made).toBe(tries);
});
