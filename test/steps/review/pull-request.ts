// A pull request in the sandbox, and short ways to review and triage it in this process.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { createPull } from '../../../sandbox/github/pulls.js';
import { threadsOf } from '../../../sandbox/github/reviews.js';
import { QUIET_TURNS } from '../../../sandbox/sample/turns.js';
import { fromComment, recordCommand } from '../../../src/steps/intake/index.js';
import { reviewChange } from '../../../src/steps/review/index.js';
import { startWorld } from '../../e2e/world.js';

export const claim = (path, quote, more = {}) => ({
  severity: 'HIGH',
  path,
  line: 1,
  quote,
  summary: `Trouble with ${quote}`,
  suggested_fix: 'Guard it',
  ...more,
});

export const says = (role, ...findings) => ({ role, answer: { summary: '', findings } });

export const lines = (amount, word = 'line') =>
  Array.from({ length: amount }, (_, index) => `${word}${index + 1}();\n`).join('');

/** `base` is on the default branch, and `change` on the pull request's. */
export async function openPullRequest({ base = {}, change, body = 'Makes it so', ...options }) {
  const world = await startWorld({
    workflows: false,
    settings: { listLagSeconds: 0 },
    files: base,
    ...options,
  });
  const { hub, maintainer, bot } = world;
  const log = join(world.newFolder(), 'asked');
  const push = (files) => maintainer.push('change', files);
  push(change);
  const issue = createPull(hub, maintainer.caller, { title: 'A change', body, base: 'main', head: 'change' });

  const reviewWorld = Object.assign(world, {
    issue,
    push,
    threads: () => threadsOf(issue).map(({ first }) => first),
    summary: () => issue.pull.reviews.find(({ body }) => body.includes('"record":')).body,
    status: (commit = issue.pull.head) => world.statuses(commit)['epicline/review'],

    /** What the models will say. Every other role objects to nothing. */
    script(...turns) {
      const noted = [...turns, ...QUIET_TURNS].map((turn) => ({
        ...turn,
        run: `echo $EPICLINE_ROLE >> '${log}'; ${turn.run ?? ''}`,
      }));
      maintainer.push('main', { '.github/epicline/script.json': JSON.stringify(noted) });
    },

    /** The roles that were asked since the last call. */
    asked() {
      const roles = existsSync(log) ? readFileSync(log, 'utf8').trim().split('\n').sort() : [];
      rmSync(log, { force: true });
      return roles;
    },

    async review({ phase = { name: 'all' }, as = bot, head, ...request } = {}) {
      const target = { pull: issue.number, head };
      return reviewChange(await world.context({ as }), phase, { target, failOn: undefined, ...request });
    },

    /** Comments, or replies in a thread, and lets intake answer. Gives its outcome with the reply's text. */
    async say(text, { by = maintainer, thread, on = issue.number, scope } = {}) {
      const comment = thread
        ? await by.request(`POST /pulls/${on}/comments/${thread.id}/replies`, { body: text })
        : await by.comment(on, text);
      const outcome = await recordCommand(await world.context({ as: bot }), fromComment(comment), scope);
      return { ...outcome, reply: world.comments(on).at(-1) };
    },
  });
  reviewWorld.script();
  return reviewWorld;
}
