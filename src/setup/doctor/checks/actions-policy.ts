// Whether the repository, its organisation or its enterprise forbids an action or workflow that Epicline uses.
import { code } from '../../../base/markdown/escape.js';
import { SETUP_ACTION_PATH } from '../../../domain/config/config.js';
import { readActionsPolicy, type AllowList } from '../../../systems/github/repository/settings.js';
import { ownerOf } from '../caller.js';
import { fail, faultsOr, OFFLINE, unknown, type DoctorCheck, type Repository } from '../check.js';

const SETTINGS = 'Under Settings, Actions, General, of the repository or its organisation,';

/** Each `OWNER/REPO@REF` that a workflow or an action uses. */
function outsideUses(yaml: string): string[] {
  return yaml.match(/(?<=^[^#\n]*\buses:\s*["']?)\w[\w.-]*\/[\w./-]+@[\w./+-]+/gm) ?? [];
}

/** The actions in Epicline's reusable workflows, at the REF that is called. */
function actionsOfHost({ host }: Repository): string[] {
  const reusable = [...(host?.workflows.values() ?? [])].filter((text) => text.includes('workflow_call:'));
  return [...new Set(reusable.flatMap(outsideUses))];
}

function matchesPattern(pattern: string, uses: string): boolean {
  const escaped = pattern.trim().replace(/[^\w*]/g, '\\$&');
  return new RegExp(`^${escaped.replace(/\*+/g, '.*')}$`, 'i').test(uses);
}

/** Gives nothing where that depends on whether GitHub has verified the action's creator. */
function isAllowed(uses: string, list: AllowList, ownOwner: string): boolean | undefined {
  const patterns = list.patterns_allowed;
  if (patterns.some((pattern) => pattern.startsWith('!') && matchesPattern(pattern.slice(1), uses)))
    return false;
  const owner = ownerOf(uses);
  if (owner === ownOwner || patterns.some((pattern) => matchesPattern(pattern, uses))) return true;
  if (['actions', 'github'].includes(owner) && list.github_owned_allowed) return true;
  return list.verified_allowed && !uses.includes('/.github/workflows/') ? undefined : false;
}

const isUnpinned = (uses: string) => !/@[0-9a-f]{40}$/.test(uses);
const listed = (names: string[]) => [...new Set(names)].map(code).join(', ');

/** A pattern that allows it at any commit, and for a workflow also the workflows and actions beside it. */
const patternFor = (uses: string) => uses.replace(/\/\.github\/workflows\/.*/, '/*').replace(/@.*/, '@*');

export const actionsPolicy: DoctorCheck = async (repository) => {
  const { online, caller, host, git, commit } = repository;
  if (!online) return OFFLINE;
  const policy = await readActionsPolicy(online.github);
  if (!policy) {
    return [
      unknown(
        "Only an administrator's token can read which actions are allowed, and whether they must be pinned.",
        `${SETTINGS} check that Epicline, GitHub's own actions and those of your set-up action are allowed.`,
      ),
    ];
  }
  if (!policy.enabled) return [fail('Actions are switched off.', `${SETTINGS} allow actions.`)];

  const { mustBePinned, allowList } = policy;
  const ofHost = actionsOfHost(repository);
  const ofSetUp = outsideUses((await git.readFile(commit, SETUP_ACTION_PATH))?.toString() ?? '');
  // A reusable workflow itself may be called by its tag.
  const unpinned = (actions: string[], mend: string) => {
    const refused = mustBePinned ? actions.filter(isUnpinned) : [];
    return (
      refused.length > 0 && fail(`Actions must be pinned by commit, and ${listed(refused)} are not.`, mend)
    );
  };

  const all = [...(caller?.calls.map(({ uses }) => uses) ?? []), ...ofHost, ...ofSetUp];
  const ownOwner = ownerOf(online.github.connection.repository);
  const judged = (verdict: boolean | undefined) =>
    allowList ? all.filter((uses) => isAllowed(uses, allowList, ownOwner) === verdict) : [];
  const [forbidden, doubtful] = [judged(false), judged(undefined)];
  const allow = (names: string[]) => `${SETTINGS} allow ${listed(names.map(patternFor))}.`;

  return faultsOr('Actions are on, and the policy allows all that Epicline uses.', [
    unpinned(ofHost, 'Call Epicline at a later REF, whose workflows pin them.'),
    unpinned(ofSetUp, `In ${SETUP_ACTION_PATH}, name each action by its full commit.`),
    forbidden.length > 0 && fail(`The Actions policy does not allow ${listed(forbidden)}.`, allow(forbidden)),
    doubtful.length > 0 &&
      unknown(`${listed(doubtful)} may run only if GitHub has verified their creators.`, allow(doubtful)),
    Boolean(caller?.host && !host && (mustBePinned || allowList)) &&
      unknown(
        "The policy restricts actions, and Epicline's workflows could not be read to see which they use.",
        'Use a token that can read the repository that hosts Epicline.',
      ),
  ]);
};
