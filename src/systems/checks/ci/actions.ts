// What the well-known actions of a CI job mean for the checks.
import { isResolved } from './expressions.js';
import type { Step } from './workflow.js';

/** A step of the set-up action. */
export interface SetupStep {
  name?: string;
  uses?: string;
  with?: Record<string, string | undefined>;
  run?: string;
  'working-directory'?: string;
  env?: Record<string, string>;
}

type Inputs = Record<string, string | undefined>;

const pinned = (name: string, version = '') =>
  /^v?\d[\d.]*$/.test(version) ? `${name}==${version.replace('v', '')}` : name;

function golangciLint({ version = 'latest', args = '', ...inputs }: Inputs, ref: string): string {
  // The action's seventh release was the first for the linter's second.
  const isFirst = version.startsWith('v1') || (version === 'latest' && /^v[1-6]\b/.test(ref));
  const install = `go install github.com/golangci/golangci-lint${isFirst ? '' : '/v2'}/cmd/golangci-lint@${version}`;
  if (inputs['install-only'] === 'true') return install;
  // On the whole code it would report what the CI lets pass.
  return inputs['only-new-issues'] === 'true' ? 'go vet ./...' : `${install}\ngolangci-lint run ${args}`;
}

/** Actions that run a command, each with a script that does the same. */
const SCRIPTS: [RegExp, (inputs: Inputs, ref: string) => string | undefined][] = [
  [/^golangci\/golangci-lint-action$/, golangciLint],
  [
    /^dominikh\/staticcheck-action$/,
    ({ version = 'latest' }) => `go install honnef.co/go/tools/cmd/staticcheck@${version}\nstaticcheck ./...`,
  ],
  [
    /^(pre-commit\/action|j178\/prek-action)$/,
    ({ extra_args = '--all-files' }) => `pipx run pre-commit run ${extra_args}`,
  ],
  [
    /\/ruff-action$/,
    ({ version, args = 'check', src = '.' }) => `pipx run ${pinned('ruff', version)} ${args} ${src}`,
  ],
  [
    /^psf\/black$/,
    ({ version, options = '--check --diff', src = '.' }) =>
      `pipx run ${pinned('black', version)} ${options} ${src}`,
  ],
  [/^actions-rs\/cargo$/, ({ command = '', args = '' }) => `cargo ${command} ${args}`],
  [/\/clippy(-check|-action)?$/, ({ args = '' }) => `cargo clippy ${args}`],
  [/^actions-rust-lang\/rustfmt$/, () => 'cargo fmt --all --check'],
  [
    /gradle-(build|command)-action$|\/setup-gradle$/,
    (inputs) => inputs.arguments && `./gradlew ${inputs.arguments}`,
  ],
  [/\/(retry|retry-action|wretry\.action)$/, ({ command }) => command],
  [/xvfb/, ({ run }) => run && `xvfb-run --auto-servernum ${run}`],
  [/^borales\/actions-yarn$/, ({ cmd = '' }) => `yarn ${cmd}`],
  [
    /^ramsey\/composer-install$/,
    (inputs) => `composer install --no-interaction ${inputs['composer-options'] ?? ''}`,
  ],
  [/^ruby\/setup-ruby/, (inputs) => (inputs['bundler-cache'] === 'true' ? 'bundle install' : undefined)],
  [
    /\/cache-apt-pkgs-action$/,
    ({ packages = '' }) => `sudo apt-get update\nsudo apt-get install -y ${packages.replace(/\s+/g, ' ')}`,
  ],
];

/** Actions that install a tool or start a service. */
const SETS_UP =
  /setup|install|toolchain|mise-action|asdf|nix|(mongodb|redis|postgres\w*|mysql|mariadb)(-github)?-action|^(volta-cli\/action|subosito\/flutter-action|abatilo\/actions-poetry|mamba-org\/)/i;
const NOT_NEEDED =
  /^docker\/|\/(npm|composer|pnpm|yarn)-install$|xvfb|gradle|gcloud|kubectl|sccache|codeql|nx-set|msys/i;
/** Actions that fetch, store or report, and check nothing. */
const ONLY_ASSISTS = /checkout|cache|upload|download|coverage|codecov|coveralls|comment/i;
/** Caches are off in Epicline's jobs, a registry is for publishing, and the checks install the dependencies. */
const DROPPED_INPUT = /cache|token|^(registry-url|scope|always-auth|run_install|server-\w+|gpg-.*)$/;

/** For inputs that their actions require, where only a run of the CI knows the value. */
const FALLBACK_INPUTS: Inputs = {
  toolchain: 'stable',
  'ruby-version': 'ruby',
  'java-version': '21',
  distribution: 'temurin',
};

function partsOf(uses: string): [string, string] {
  const [action = '', ref = ''] = uses.split('@');
  return [action, ref];
}

/** The script that a step runs, or one that does what its action does. */
export function scriptOf({ run, uses = '', with: inputs }: Step): string | undefined {
  const [action, ref] = partsOf(uses);
  return run ?? SCRIPTS.find(([pattern]) => pattern.test(action.toLowerCase()))?.[1](inputs, ref);
}

/** Whether the step runs an action that may be a check, and for which no script is known. */
export function isUnknownAction(step: Step): boolean {
  const [action] = partsOf(step.uses ?? '');
  if (!action || scriptOf(step)) return false;
  return !SETS_UP.test(action) && !ONLY_ASSISTS.test(action);
}

/** The step as the set-up action has it, if its action installs a tool, such as one of the job's `programs`. */
export function setupStepOf({ uses = '', with: inputs }: Step, programs: string[]): SetupStep | undefined {
  const [action] = partsOf(uses);
  const installsProgram = programs.some((program) => program.includes('-') && action.endsWith(`-${program}`));
  if (!(SETS_UP.test(action) || installsProgram) || NOT_NEEDED.test(action) || action.startsWith('.'))
    return undefined;
  const kept = Object.entries(inputs).flatMap(([name, value]) => {
    const known = isResolved(value) ? value : FALLBACK_INPUTS[name];
    return known && !DROPPED_INPUT.test(name) ? [[name, known] as const] : [];
  });
  return { uses, with: kept.length > 0 ? Object.fromEntries(kept) : undefined };
}
