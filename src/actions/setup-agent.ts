import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import * as core from '@actions/core';
import { installAgent } from '../agent/install.js';
import { CONFIG_PATH, parseConfig } from '../model/config.js';
import { choiceInput, temporaryPath, textInput, workspace } from './inputs.js';
import type { Shown } from './show.js';

async function configuredAgent() {
  const { agent } = parseConfig(await readFile(join(workspace(), CONFIG_PATH)).catch(() => undefined));
  return typeof agent === 'string' ? agent : 'command';
}

export async function run(): Promise<Shown> {
  const agent = choiceInput('agent', ['claude', 'command', 'none']) ?? (await configuredAgent());
  const version = textInput('version') ?? '';
  if (agent === 'command' || agent === 'none')
    return { summary: `Nothing to install: the agent is \`${agent}\`.` };
  if (version === 'installed') return { summary: `Using the \`${agent}\` that the runner has.` };
  const { description, bin } = await installAgent(agent, version, temporaryPath('epicline-agent'));
  core.addPath(bin);
  return { summary: `Installed \`${description}\`.` };
}
