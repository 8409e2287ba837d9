import { readFileSync } from 'node:fs';
import { USERS } from '../../sandbox/github/accounts.js';

/** Puts a recorded repository, with its tickets and its clock, into a sandbox that is still empty. */
export function restoreRecording({ hub, maintainer }, name) {
  const read = (file) => readFileSync(new URL(`${name}/${file}`, import.meta.url));
  const logins = new Map(Object.values(USERS).map((user) => [user.login, user]));
  const { issues, comments, labels, statuses, now, lastId } = JSON.parse(read('github.json'), (key, value) =>
    key === 'user' ? logins.get(value) : value,
  );
  hub.pass((Date.parse(now) - hub.time) / 1000);
  while (hub.nextId() < lastId);
  hub.repository.git(['fast-import', '--quiet'], { input: read('repository.txt') });
  hub.refs = hub.repository.readRefs();
  hub.noticePush(maintainer.caller);

  const issue = (number) => issues[number - 1];
  for (const each of issues) {
    each.parent = issue(each.parent);
    each.blockers = each.blockers.map(issue);
    each.labels = each.labels.map((label) => labels.find(({ name }) => name === label));
  }
  Object.assign(hub, {
    issues,
    labels,
    statuses,
    comments: comments.map((each) => ({ ...each, issue: issue(each.issue) })),
  });
}
