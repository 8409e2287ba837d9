import * as core from '@actions/core';
import { HaltError } from '../domain/halt.js';
import type { Context } from '../steps/runtime/context.js';
import { secretsIn } from '../systems/agent/keys.js';
import { parseChecksEnv } from '../systems/checks/run.js';
import { isSecretSized } from '../systems/child-process/environment.js';
import { invocation } from '../systems/child-process/invocation.js';
import { GitHub } from '../systems/github/client/client.js';
import { connect, repositoryUrl } from '../systems/github/client/connection.js';
import { flagInput, textInput, workspace } from './inputs.js';
import { log } from './show.js';

export function readContext(): Context {
  const token = textInput('token');
  if (!token)
    throw new HaltError(
      'missing-token',
      'The input `token` is empty.',
      'Leave it out to use the default token, or pass a secret that exists.',
    );
  const connection = connect(token, process.env.GITHUB_REPOSITORY ?? '');
  const checksEnv = parseChecksEnv(textInput('checks-env') ?? '');
  // The runner masks whole lines of a secret, not the value after `NAME=`.
  [...Object.values(checksEnv), ...secretsIn(textInput('agent-key'))]
    .filter(isSecretSized)
    .forEach(core.setSecret);
  invocation().secrets = [token, ...Object.values(checksEnv)];
  const run = process.env.GITHUB_RUN_ID;
  return {
    github: new GitHub(connection),
    folder: workspace(),
    ownsWorkspace: true,
    agentKey: textInput('agent-key'),
    checksEnv,
    dryRun: flagInput('dry-run'),
    link: run ? `${repositoryUrl(connection)}/actions/runs/${run}` : undefined,
    log,
  };
}
