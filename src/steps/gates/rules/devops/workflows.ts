import type { Observation } from '../../../../domain/findings/finding.js';
import { imageFaults } from './containers.js';
import { readYaml, type Place } from './document.js';
import { namesPullRequestCode, untrustedIn } from './expressions.js';

/** These run with the repository's secrets and a write token, whoever caused them. */
const PRIVILEGED = ['pull_request_target', 'workflow_run', 'issue_comment'];
/** A condition that keeps strangers' code out. */
const GUARD =
  /(?:head\.repo|head_repository)\.(?:full_name|id)\s*==|==\s*[\w.]*(?:head\.repo|head_repository)\.|![\w.]*\.fork\b|\.fork\s*==\s*false|\.merged\b(?!\s*(?:!=|== false))|workflow_run\.event\s*(?:==\s*'(?:push|release|schedule)|!=\s*'pull_request)|author_association/;

/** A label or an actor's name is no guard, since a push can follow the one and the other can be borrowed. */
const isGuard = (condition: string) => GUARD.test(condition) && !condition.includes('||');

interface Scope {
  /** The variables that are in force, by lower-case name. */
  env: [string, string][];
  privileged: string | undefined;
  guarded: boolean;
}

function within(scope: Scope, place: Place): Scope {
  const own = place.get('env').entries();
  const env = new Map([
    ...scope.env,
    ...own.map(([name, { text }]): [string, string] => [name.toLowerCase(), text]),
  ]);
  return { ...scope, env: [...env], guarded: scope.guarded || isGuard(place.get('if').text) };
}

function injections(step: Place, { env }: Scope): Observation[] {
  const script = /^actions\/github-script@/i.test(step.get('uses').text)
    ? step.get('with', 'script')
    : step.get('run');
  const tainted = env.reduce<string[]>(
    (names, [name, text]) => (untrustedIn(text, names).length > 0 ? [...names, name] : names),
    [],
  );
  return untrustedIn(script.text, tainted).map((expression) => ({
    rule: 'script-injection',
    severity: 'HIGH',
    line: script.line(expression),
    proof: expression,
    context: script.text,
    summary: `${expression} is pasted into a script, so whoever writes that text can run commands.`,
    fix: 'Pass it through `env:`, and use the variable in quotes.',
  }));
}

function privilegedCheckouts(step: Place, { env, privileged, guarded }: Scope): Observation[] {
  if (!privileged) return [];
  const values = new Map(env);
  const isForeign = (text: string) =>
    namesPullRequestCode(
      text.replace(/(?:env\.|\$\{?)(\w+)/g, (whole, name: string) => values.get(name.toLowerCase()) ?? whole),
    );
  const [ref, repository, run] = [step.get('with', 'ref'), step.get('with', 'repository'), step.get('run')];
  const byAction =
    /^actions\/checkout@/i.test(step.get('uses').text) &&
    (isForeign(ref.text) ? ref : /head\.repo|head_repository/i.test(repository.text) && repository);
  const lines = run.text.split('\n');
  const fetchesIt = lines.some((line) => /\bgit\b.*\bfetch\b/.test(line) && isForeign(line));
  const command = lines.find(
    (line) =>
      /\bgh pr checkout\b/.test(line) ||
      (/\bgit (?:-\S+ \S+ )*(?:checkout|switch|merge|reset|pull|worktree)(?![\w-])/.test(line) &&
        (fetchesIt || isForeign(line))),
  );
  const proof = byAction ? byAction.text : command?.trim();
  if (proof === undefined) return [];
  return [
    {
      rule: 'privileged-checkout',
      severity: guarded ? 'MEDIUM' : 'HIGH',
      line: byAction ? byAction.line() : run.line(proof),
      proof,
      summary: `A pull request's code is checked out under \`${privileged}\`, which has secrets and a write token${guarded ? ', behind a condition' : ''}.`,
      fix: 'Run that code under `pull_request`, and hand only its results to the privileged workflow.',
    },
  ];
}

function unpinned(uses: Place): Observation[] {
  const { text } = uses;
  if (text.startsWith('docker://')) return imageFaults(text.slice('docker://'.length), uses.line());
  if (!text || /^[.$]\/|@[0-9a-f]{40}$/.test(text)) return [];
  const isVersion = /@(?:release\/)?v?\d/.test(text);
  return [
    {
      rule: 'unpinned-action',
      severity: isVersion ? 'LOW' : 'MEDIUM',
      line: uses.line(),
      proof: text,
      summary: `${text} follows a ${isVersion ? 'tag' : 'branch'}, which its owner can move.`,
      fix: "Pin it to a commit's full id.",
    },
  ];
}

function broadPermissions(permissions: Place, jobs: number): Observation[] {
  const written = permissions.entries().flatMap(([scope, { text }]) => (text === 'write' ? [scope] : []));
  const isAll = permissions.text === 'write-all';
  if (!isAll && (written.length === 0 || (jobs < 2 && written.length < 4))) return [];
  return [
    {
      rule: 'broad-permissions',
      severity: isAll ? 'MEDIUM' : 'LOW',
      line: permissions.line(),
      summary: `The token may write ${isAll ? 'everything' : written.join(', ')}${jobs > 1 ? ', in every job' : ''}.`,
      fix: 'Grant each job only what it needs.',
    },
  ];
}

function stepFaults(steps: Place, outer: Scope): Observation[] {
  return steps.items().flatMap((step) => {
    const scope = within(outer, step);
    return [...injections(step, scope), ...privilegedCheckouts(step, scope), ...unpinned(step.get('uses'))];
  });
}

function jobFaults(job: Place, scope: Scope): Observation[] {
  const services = job.get('services').entries();
  const images = [
    job.get('container'),
    job.get('container', 'image'),
    ...services.map(([, each]) => each.get('image')),
  ];
  return [
    ...broadPermissions(job.get('permissions'), 1),
    ...unpinned(job.get('uses')),
    ...images.flatMap((image) => imageFaults(image.text, image.line())),
    ...stepFaults(job.get('steps'), within(scope, job)),
  ];
}

/** For a workflow or the `action.yml` of a composite action. */
export function workflowFaults(text: string): Observation[] {
  return readYaml(text).flatMap(({ root, fault }): Observation[] => {
    const on = root.get('on');
    const events = [on.text, ...on.items().map((each) => each.text), ...on.entries().map(([name]) => name)];
    const privileged = PRIVILEGED.find((event) => events.includes(event));
    const guarded = privileged === 'workflow_run' && on.get('workflow_run', 'branches').items().length > 0;
    const scope = within({ env: [], privileged, guarded }, root);
    const jobs = root.get('jobs').entries();
    const faults = [
      ...broadPermissions(root.get('permissions'), jobs.length),
      ...jobs.flatMap(([, job]) => jobFaults(job, scope)),
      ...stepFaults(root.get('runs', 'steps'), scope),
    ];
    if (!fault) return faults;
    const summary = `The file is not valid YAML: ${fault.message}`;
    return [
      ...faults,
      { rule: 'unreadable-workflow', severity: 'MEDIUM', line: fault.line, summary, fix: 'Correct it.' },
    ];
  });
}
