import { HaltError } from '../model/halt.js';
import { endChildrenWithThisProcess } from '../process/child.js';
import { Flags, UsageError } from './flags.js';
import { halted, log, print, type Printed } from './print.js';

interface CliCommand {
  synopsis: string;
  does: string;
  /** What its JSON holds beside the halt, so that a script which reads one field never mistakes a halt for a pass. */
  onHalt?: object;
  load: () => Promise<{ run: (flags: Flags) => Promise<Printed> }>;
}

const COMMANDS: Record<string, CliCommand> = {
  init: {
    synopsis: '--from OWNER/REPO@REF [--dry-run]',
    does: 'Write the caller workflows, the config and the Epic form. Overwrites nothing.',
    load: () => import('./init.js'),
  },
  plan: {
    synopsis: '--epic N [--from FILE] [--dry-run]',
    does: 'Plan an Epic and create its tickets. With a plan file, no agent is needed.',
    load: () => import('./plan.js'),
  },
  run: {
    synopsis: '--epic N [--dry-run]',
    does: 'Build a planned Epic as far as it can go from this clone, with no Actions.',
    load: () => import('./run.js'),
  },
  close: {
    synopsis: '--epic N [--bump BUMP] [--dry-run]',
    does: 'Check a built Epic and open its release pull request. After the merge, release it.',
    load: () => import('./close.js'),
  },
  status: {
    synopsis: '[--epic N]',
    does: 'Show progress, and what to do next.',
    load: () => import('./status.js'),
  },
  audit: {
    synopsis: '--gate N --base REF [--head REF] [--rules-only] [--fail-on SEVERITY]',
    does: 'Run a gate in this clone, with no GitHub.',
    onHalt: { verdict: 'fail', findings: [], audits: [] },
    load: () => import('./audit.js'),
  },
  review: {
    synopsis: '(--base REF [--head REF] | --staged | --pull-request N) [--fail-on SEVERITY]',
    does: 'Review a change in this clone. Posts nothing.',
    onHalt: { verdict: 'fail', findings: [] },
    load: () => import('./review.js'),
  },
  validate: {
    synopsis:
      '[--initiative-store DIR] [--inventory FILE] [--coverage-strict] [--lax] [--epic FOLDER] [--summary-only] [--tree]',
    does: 'Check a BMAD v7 planning tree.',
    load: () => import('./validate.js'),
  },
};

function usage(only?: string): string {
  const commands = Object.entries(COMMANDS).filter(([name]) => only === undefined || name === only);
  const lines = commands.map(([name, { synopsis, does }]) => `  epicline ${name} ${synopsis}\n      ${does}`);
  return ['Usage:', ...lines, '', 'With --json, standard output is one JSON document.'].join('\n');
}

export async function runCli([name = '', ...args]: string[]): Promise<void> {
  endChildrenWithThisProcess();
  const command = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  const help = usage(command && name);
  const asJson = args.includes('--json');
  if (name === 'help' || [name, ...args].some((word) => word === '--help' || word === '-h')) {
    return print({ json: { usage: help }, text: help }, asJson);
  }
  try {
    if (!command) throw new UsageError(name ? `There is no command "${name}".` : 'Name a command.');
    const flags = new Flags(command.synopsis, args);
    print(await (await command.load()).run(flags), asJson);
  } catch (error) {
    if (error instanceof HaltError) return print(halted(error.at(name), command?.onHalt), asJson);
    const message = error instanceof Error ? error.message : String(error);
    log(
      error instanceof UsageError
        ? `${message}\n\n${help}`
        : `Internal error: ${(error instanceof Error && error.stack) || message}`,
    );
    print({ json: { error: message }, text: '' }, asJson);
    process.exitCode = 2;
  }
}
