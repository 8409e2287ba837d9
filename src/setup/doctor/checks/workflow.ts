import { code } from '../../../base/markdown/escape.js';
import { fail, faultsOr, warn, type DoctorCheck } from '../check.js';

const SCOPES = ['actions', 'contents', 'issues', 'pull-requests', 'statuses'];
const AS_INIT = 'Copy that part from the workflow that `epicline init` writes.';

export const workflow: DoctorCheck = ({ caller }) => {
  if (!caller) {
    return [
      fail(
        'No workflow on the default branch calls `sdlc.yml`, and GitHub starts commands only from there.',
        'Run `epicline init --from OWNER/REPO@REF`, and merge what it writes into the default branch.',
      ),
    ];
  }
  const { events, activities, inputs, permissions, runName } = caller;
  const file = code(caller.path);
  const lacking = SCOPES.filter((scope) =>
    typeof permissions === 'string' ? permissions !== 'write-all' : permissions?.[scope] !== 'write',
  );
  return faultsOr(`${file} is on the default branch, with its triggers and permissions.`, [
    lacking.length > 0 &&
      fail(
        `${file} does not grant ${lacking.map((scope) => `\`${scope}: write\``).join(', ')}, so GitHub refuses to start its runs.`,
        "Add that to the job's `permissions`.",
      ),
    !inputs.includes('attempt') &&
      fail(`${file} has no \`workflow_dispatch\` input \`attempt\`, so no step can start.`, AS_INIT),
    !runName.includes('attempt') &&
      fail(
        `The \`run-name\` of ${file} does not show the attempt, so a running step would be taken for dead.`,
        AS_INIT,
      ),
    ...Object.entries({
      issue_comment: 'commands wait for the sweep',
      pull_request: 'pull requests get no gate',
    }).map(
      ([event, effect]) =>
        !events.includes(event) && warn(`${file} does not listen to \`${event}\`, so ${effect}.`, AS_INIT),
    ),
    // Each is an activity that older callers list, the one that they lack, and what then waits.
    ...[
      ['issues: closed', 'issues: edited', 'edited criteria'],
      ['pull_request_review: submitted', 'pull_request_review: dismissed', 'dismissed reviews'],
    ].map(
      ([listed = '', lacked = '', what]) =>
        activities.includes(listed) &&
        !activities.includes(lacked) &&
        warn(`${file} does not listen to \`${lacked}\`, so ${what} wait for the sweep.`, AS_INIT),
    ),
  ]);
};
