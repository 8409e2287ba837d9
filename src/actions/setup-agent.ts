import * as core from '@actions/core';
import { list } from '../base/markdown/blocks.js';
import { agentsInUse, type AgentKind } from '../domain/config/agent-choice.js';
import { AGENT_NAMES } from '../domain/config/agents.js';
import { parseConfig, type Config } from '../domain/config/config.js';
import { isHalt } from '../domain/halt.js';
import { configIn } from '../steps/runtime/trusted-config.js';
import { installAgent } from '../systems/agent/install.js';
import { allowUserNamespaces, installWalls } from '../systems/isolation/install.js';
import { EARLIER_PORTS, openPorts } from '../systems/isolation/network.js';
import { USER_NAMESPACES } from '../systems/isolation/walls.js';
import { choiceInput, temporaryPath, textInput, workspace } from './inputs.js';
import type { Shown } from './show.js';

function configuredAgents(config: Config): AgentKind[] {
  const used = agentsInUse(config);
  return used.length > 0 ? used : ['none'];
}

async function setUp(agent: AgentKind, version: string): Promise<string> {
  if (agent === 'command' || agent === 'none') return `Nothing to install: the agent is \`${agent}\`.`;
  if (version === 'installed') return `Using the \`${agent}\` that the runner has.`;
  const { description, bin } = await installAgent(agent, version, temporaryPath(`epicline-agent-${agent}`));
  core.addPath(bin);
  return `Installed \`${description}\`.`;
}

async function setUpWalls(isWalled: boolean, agents: AgentKind[]): Promise<string[]> {
  // Whatever listens later and not now was started by the repository's set-up, and stays reachable.
  if (isWalled) core.exportVariable(EARLIER_PORTS, openPorts().join());
  const installed = isWalled ? await installWalls() : [];
  // A job in a container or without sudo cannot set it. Codex still builds there, and halts by itself as a reader.
  const hasAllowed = isWalled
    ? await allowUserNamespaces()
    : agents.includes('codex') && (await allowUserNamespaces().catch(() => false));
  return [
    ...(installed.length > 0 ? [`Installed ${installed.join(', ')} for the walls.`] : []),
    ...(hasAllowed ? [`Set \`${USER_NAMESPACES}=0\`, which a sandbox needs.`] : []),
  ];
}

export async function run(): Promise<Shown> {
  const named = choiceInput('agent', [...AGENT_NAMES, 'command', 'none']);
  const config = await configIn(workspace()).catch((error: unknown) => {
    // With the agent named, a faulty config is left for the step that uses it to report.
    if (named && isHalt(error, 'bad-config')) return parseConfig(undefined);
    throw error;
  });
  const agents = named ? [named] : configuredAgents(config);
  const version = textInput('version') ?? '';
  // A version number can only mean one package.
  const versionOf = (agent: AgentKind) =>
    version === 'installed' || agent === agents.find((each) => each !== 'command') ? version : '';
  const setUps = [
    ...agents.map((agent) => setUp(agent, versionOf(agent))),
    setUpWalls(config.isolation === 'on', agents),
  ];
  // One that cannot be installed must not keep the other roles from theirs.
  await Promise.allSettled(setUps);
  return { summary: list((await Promise.all(setUps)).flat()) };
}
