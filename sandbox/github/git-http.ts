import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import type { Answer, GitCall } from './call.js';
import { HttpError } from './errors.js';
import type { Hub } from './hub.js';
import { GIT_ENVIRONMENT } from './repository.js';

async function backend(hub: Hub, { caller, method, url, headers, raw }: GitCall): Promise<Answer> {
  const env = {
    ...GIT_ENVIRONMENT,
    GIT_PROJECT_ROOT: hub.repository.folder,
    GIT_HTTP_EXPORT_ALL: '1',
    PATH_INFO: url.pathname.slice(`/${hub.fullName}.git`.length),
    QUERY_STRING: url.search.slice(1),
    REQUEST_METHOD: method,
    CONTENT_TYPE: headers['content-type'] ?? '',
    CONTENT_LENGTH: String(raw.length),
    HTTP_CONTENT_ENCODING: headers['content-encoding'] ?? '',
    GIT_PROTOCOL: String(headers['git-protocol'] ?? ''),
    MAY_PUSH_WORKFLOWS: caller.permissions ? '' : '1',
    PROTECTED_REF: hub.settings.protectDefaultBranch ? `refs/heads/${hub.defaultBranch}` : '',
  };
  const running = promisify(execFile)('git', ['http-backend'], {
    env,
    encoding: 'buffer',
    maxBuffer: 2 ** 31,
  });
  running.child.stdin?.on('error', () => undefined).end(raw);
  const { stdout } = await running.catch((error: { stdout: Buffer }) => error);
  const split = stdout.indexOf('\r\n\r\n');
  const { Status = '200', ...rest } = Object.fromEntries(
    stdout
      .subarray(0, split)
      .toString()
      .split('\r\n')
      .map((line) => line.split(': ') as [string, string]),
  );
  return { status: parseInt(Status), headers: rest, body: stdout.subarray(split + 4) };
}

const lastPush = new WeakMap<Hub, Promise<Answer>>();

/** Real git over smart HTTP. */
export function answerGit(hub: Hub, call: GitCall) {
  if (!call.caller.can(call.url.href.includes('git-receive-pack') ? 'contents:write' : 'contents:read')) {
    throw new HttpError(403, `Permission to ${hub.fullName}.git denied to ${call.caller.user.login}.`);
  }
  if (!call.write) return backend(hub, call);
  // One push at a time, so that each change of a ref is put down to the right caller.
  const push = (lastPush.get(hub) ?? Promise.resolve()).then(async () => {
    const answer = await backend(hub, call);
    hub.noticePush(call.caller);
    return answer;
  });
  lastPush.set(hub, push);
  return push;
}
