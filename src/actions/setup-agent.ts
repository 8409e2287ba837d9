import * as core from '@actions/core';
import { list } from '../base/markdown/blocks.js';
import { agentsInUse, type AgentKind } from '../domain/config/agent-choice.js';
import { AGENT_NAMES } from '../domain/config/agents.js';
import { configIn } from '../steps/runtime/trusted-config.js';
import { installAgent } from '../systems/agent/install.js';
import { choiceInput, temporaryPath, textInput, workspace } from './inputs.js';
import type { Shown } from './show.js';

async function configuredAgents(): Promise<AgentKind[]> {
  const used = agentsInUse(await configIn(workspace()));
  return used.length > 0 ? used : ['none'];
}

async function setUp(agent: AgentKind, version: string): Promise<string> {
  if (agent === 'command' || agent === 'none') return `Nothing to install: the agent is \`${agent}\`.`;
  if (version === 'installed') return `Using the \`${agent}\` that the runner has.`;
  const { description, bin } = await installAgent(agent, version, temporaryPath(`epicline-agent-${agent}`));
  core.addPath(bin);
  return `Installed \`${description}\`.`;
}

export async function run(): Promise<Shown> {
  const named = choiceInput('agent', [...AGENT_NAMES, 'command', 'none']);
  const agents = named ? [named] : await configuredAgents();
  const version = textInput('version') ?? '';
  // A version number can only mean one package.
  const versionOf = (agent: AgentKind) =>
    version === 'installed' || agent === agents.find((each) => each !== 'command') ? version : '';
  const setUps = agents.map((agent) => setUp(agent, versionOf(agent)));
  // One that cannot be installed must not keep the other roles from theirs.
  await Promise.allSettled(setUps);
  return { summary: list(await Promise.all(setUps)) };
}
