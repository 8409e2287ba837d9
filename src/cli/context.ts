import { HaltError } from '../domain/halt.js';
import type { Context } from '../steps/runtime/context.js';
import { Git } from '../systems/git/git.js';
import { GitHub } from '../systems/github/client/client.js';
import { connect } from '../systems/github/client/connection.js';
import type { Flags } from './flags.js';
import { log } from './print.js';

async function originRepository(): Promise<string> {
  const url = await new Git(process.cwd()).query(['remote', 'get-url', 'origin']);
  return /[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(url ?? '')?.[1] ?? '';
}

export async function readContext(flags: Flags): Promise<Context> {
  const token = process.env.GITHUB_TOKEN || process.env.GH_TOKEN;
  if (!token)
    throw new HaltError('missing-token', 'There is no GitHub token.', 'Set GITHUB_TOKEN or GH_TOKEN.');
  return {
    github: new GitHub(connect(token, process.env.GITHUB_REPOSITORY || (await originRepository()))),
    folder: process.cwd(),
    ownsWorkspace: false,
    // The agent takes its key from the environment, under its own name.
    agentKey: undefined,
    checksEnv: {},
    dryRun: flags.has('dry-run'),
    link: undefined,
    log,
  };
}
