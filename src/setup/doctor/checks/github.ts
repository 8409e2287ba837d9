import { mayActionsOpenPulls } from '../../../systems/github/repository/settings.js';
import { fail, faultsOr, OFFLINE, unknown, warn, type DoctorCheck } from '../check.js';

export const issues: DoctorCheck = ({ online }) => {
  if (!online) return OFFLINE;
  const { abilities } = online;
  const lacking = [!abilities.subIssues && 'sub-issues', !abilities.blockers && 'blocked-by links'].filter(
    Boolean,
  );
  return faultsOr('Issues, sub-issues and blocked-by links are available.', [
    !abilities.issues && fail('Issues are switched off.', 'Turn them on under Settings, General, Features.'),
    lacking.length > 0 &&
      fail(
        `This server has no ${lacking.join(' and no ')}, which hold the plan.`,
        'Use github.com, or upgrade the server. The gates, the review and the validator work without them.',
      ),
    !abilities.epicLabel &&
      warn(
        'The label `type::epic` does not exist, so the Epic form cannot set it.',
        'Run `gh label create type::epic`.',
      ),
  ]);
};

export const actions: DoctorCheck = async ({ online }) => {
  if (!online) return OFFLINE;
  const mayOpen = await mayActionsOpenPulls(online.github);
  const allow =
    'Under Settings, Actions, General, turn on "Allow GitHub Actions to create and approve pull requests".';
  if (mayOpen === undefined)
    return [unknown("Only an administrator's token can read whether Actions may open pull requests.", allow)];
  return faultsOr('Actions may open pull requests.', [
    !mayOpen && fail('Actions may not open pull requests.', allow),
  ]);
};
