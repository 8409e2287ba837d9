// The parts of the config, and the set-up action, that `init` writes from what was detected.
import { stringify } from 'yaml';
import { groupBy } from '../../base/collections.js';
import { commandOf, type Check } from '../../systems/checks/check.js';
import type { SetupStep } from '../../systems/checks/ci/actions.js';
import type { ProposedCheck } from '../../systems/checks/ci/job-checks.js';

/** The commented-out example in the config's template. */
const EXAMPLE = /^# checks:\n(# {3}.*\n)+/m;

const asYaml = (value: unknown) => stringify(value, { lineWidth: 0, aliasDuplicateObjects: false });

function sharedVariables(checks: Check[]): [string, string][] {
  const variables = Object.entries(checks.at(-1)?.env ?? {});
  return variables.filter(([name, value]) => checks.every(({ env }) => env?.[name] === value));
}

function checksText(checks: ProposedCheck[]): string {
  const shared = new Map(sharedVariables(checks));
  const itemOf = ({ folder, run, env = {} }: Check) => {
    const own = Object.entries(env).filter(([name]) => !shared.has(name));
    const command = commandOf({ folder, run });
    return own.length > 0 ? { run: command, env: Object.fromEntries(own) } : command;
  };
  const entries = [...groupBy(checks, ({ name }) => name)].map(([name, group]) => {
    const items = group.map(itemOf);
    return [name, items.length === 1 && typeof items[0] === 'string' ? items[0] : items] as const;
  });
  const env = shared.size > 0 ? Object.fromEntries(shared) : undefined;
  const sources = new Set(checks.map(({ source }) => `# From ${source.replace(/\s+/g, ' ')}.\n`));
  return [...sources, asYaml({ checks: { ...Object.fromEntries(entries), env } })].join('');
}

export function configText(template: string, checks: ProposedCheck[], publishWorkflow?: string): string {
  const text = checks.length > 0 ? template.replace(EXAMPLE, () => checksText(checks)) : template;
  return publishWorkflow ? text + asYaml({ close: { 'publish-workflow': publishWorkflow } }) : text;
}

export function withoutWalls(text: string, reason: string): string {
  const setting = `# Agents work without walls, which keep Docker out of reach: ${reason.replace(/\s+/g, ' ')}.\nisolation: off\n`;
  return text.replace(/^#.*\nisolation: on\n/m, () => setting);
}

export function setupActionText(steps: SetupStep[]): string {
  return asYaml({
    name: 'Set up for Epicline',
    description:
      'Installs the tools and starts the services that the checks need. It runs before the agent too.',
    runs: { using: 'composite', steps: steps.map((step) => (step.run ? { ...step, shell: 'bash' } : step)) },
  });
}
