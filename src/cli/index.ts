import { readFile } from 'node:fs/promises';
import { messageOf } from '../base/errors.js';
import { HaltError } from '../domain/halt.js';
import { endChildrenWithThisProcess } from '../systems/child-process/running.js';
import { COMMANDS } from './commands.js';
import { Flags, UsageError } from './flags.js';
import { beginCommand } from './invocation.js';
import { halted, log, print } from './print.js';

function usage(only?: string): string {
  const commands = Object.entries(COMMANDS).filter(([name]) => only === undefined || name === only);
  const lines = commands.map(([name, { synopsis, does }]) => `  epicline ${name} ${synopsis}\n      ${does}`);
  return [
    'Usage:',
    ...lines,
    '',
    'With --json, standard output is one JSON document. --version prints the version.',
    'With --no-isolation, agents and checks run without the walls that the config asks for.',
  ].join('\n');
}

async function ownVersion(): Promise<string> {
  const manifest = await readFile(new URL('../../package.json', import.meta.url), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}

export async function runCli([name = '', ...args]: string[]): Promise<void> {
  endChildrenWithThisProcess();
  const command = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  const help = usage(command && name);
  const asJson = args.includes('--json');
  if (name === 'help' || [name, ...args].some((word) => word === '--help' || word === '-h')) {
    return print({ json: { usage: help }, text: help }, asJson);
  }
  if (name === '--version' || name === '-v') {
    const version = await ownVersion();
    return print({ json: { version }, text: version }, asJson);
  }
  try {
    if (!command) throw new UsageError(name ? `There is no command "${name}".` : 'Name a command.');
    const flags = new Flags(command.synopsis, args);
    beginCommand(flags);
    print(await (await command.load()).run(flags), asJson);
  } catch (error) {
    if (error instanceof HaltError) return print(halted(error.at(name), command?.onHalt), asJson);
    const message = messageOf(error);
    log(
      error instanceof UsageError
        ? `${message}\n\n${help}`
        : `Internal error: ${(error instanceof Error && error.stack) || message}`,
    );
    print({ json: { error: message }, text: '' }, asJson);
    process.exitCode = 2;
  }
}
