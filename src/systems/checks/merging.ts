// The CI's jobs each have a machine. The checks share one, so what the jobs repeat must happen once.
import { commandOf, type Check } from './check.js';
import type { SetupStep } from './ci/actions.js';
import type { ProposedCheck } from './ci/job-checks.js';

/** Options that change what a command prints or saves, and not what it checks. */
const REPORTING = / (--|-v+|-q|--verbose|--quiet|--(cov|coverage|junit|reporter|tb|color)\S*)(?= |$)/g;
const FULL_INSTALL = /^(npm|pnpm|yarn|bun)( (ci|install|i))?( --(?!filter|workspace|prefix|cwd|dir)\S+)*$/;
const SIDE_BY_SIDE = /^actions\/setup-(dotnet|java|python)@/;

/** The same for two checks that do the same. */
export function identityOf({ folder, run, env = {}, name }: Check): string {
  if (name === 'setup' && FULL_INSTALL.test(run)) return `${folder} install`;
  // These choose the groups of gems that `bundle install` installs.
  const groups = name === 'setup' ? [env.BUNDLE_WITH, env.BUNDLE_WITHOUT, env.BUNDLE_ONLY].join() : '';
  return (
    commandOf({ folder, run: run.replace(REPORTING, '').replace(/\b(npm|pnpm|yarn)( run)? /, 'npm ') }) +
    groups
  );
}

export function withoutRepeats(checks: ProposedCheck[], earlier: ProposedCheck[]): ProposedCheck[] {
  const seen = new Set(earlier.map(identityOf));
  const syncs = ({ run }: ProposedCheck) => /^uv sync\b/.test(run);
  return checks
    .filter((check) => !seen.has(identityOf(check)) && seen.add(identityOf(check)))
    .map((check) =>
      // Otherwise it would uninstall what an earlier job's `uv sync` installed.
      syncs(check) && earlier.some(syncs) ? { ...check, run: `${check.run} --inexact` } : check,
    );
}

function toolOf(step: SetupStep): string {
  const { uses = '', run = '', name, with: inputs } = step;
  const action = uses.replace(/@.*/, '').replace(/.*(rust-toolchain|actions-rs\/toolchain)$/, 'rust');
  const tool = inputs?.tool ?? (action.endsWith('/install-action') ? uses : '');
  return (
    name ??
    (uses ? action + tool : run.replace(/^(uv python install|sudo apt(-get)? (-\S+ )*update)\b.*/, '$1'))
  );
}

/** Each tool is installed as in the first job that has it. One job may install several versions side by side. */
export function mergeSteps(jobs: SetupStep[][]): SetupStep[] {
  const keyed = jobs.flatMap((steps) =>
    steps.map((step, at) => {
      const earlier = steps.slice(0, at).filter(({ uses }) => uses && uses === step.uses);
      return { step, key: toolOf(step) + (SIDE_BY_SIDE.test(step.uses ?? '') ? earlier.length : '') };
    }),
  );
  const merged = new Map<string, SetupStep>();
  for (const { step, key } of keyed) {
    const inputs = step.with;
    const first = merged.get(key);
    if (!first) merged.set(key, step);
    else if (inputs?.components) {
      const components = new Set(`${first.with?.components ?? ''},${inputs.components}`.match(/[\w-]+/g));
      merged.set(key, { ...first, with: { ...first.with, components: [...components].join(', ') } });
    }
  }
  return [...merged.values()];
}

/** Whether the steps want a toolchain of the earlier ones in another version, or a service with other settings. */
export function pinsOtherVersion(steps: SetupStep[], earlier: SetupStep[]): boolean {
  const versionOf = ({ with: inputs = {} }: SetupStep) =>
    Object.entries(inputs).find(([name]) => /-version$|^toolchain$/.test(name))?.[1];
  return steps.some((step) => {
    if (step.name) return earlier.some(({ name, run }) => name === step.name && run !== step.run);
    const first = earlier.find(({ uses }) => uses === step.uses);
    const versions = [versionOf(step), first && versionOf(first)];
    return !versions.includes(undefined) && versions[0] !== versions[1];
  });
}
