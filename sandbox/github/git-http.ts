import { execFile, execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { Answer, GitCall } from './call.js';
import { HttpError } from './errors.js';
import type { Hub } from './hub.js';
import { GIT_ENVIRONMENT } from './repository.js';

const BACKEND = join(execFileSync('git', ['--exec-path']).toString().trim(), 'git-http-backend');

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
  const running = promisify(execFile)(BACKEND, {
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

/** Only the listing of refs can change in version 2 of git's protocol. Its greeting and its packs are asked for again and again. */
async function answerRead(hub: Hub, call: GitCall) {
  const request = call.raw.toString('latin1');
  const isGreeting = call.method === 'GET' && call.url.search === '?service=git-upload-pack';
  const isPack = request.includes('command=fetch') && !request.includes('include-tag');
  if (call.headers['git-protocol'] !== 'version=2' || !(isGreeting || isPack)) return backend(hub, call);
  const answers = hub.repository.remembered('answers to git', () => new Map<string, Answer>());
  const answer = answers.get(request) ?? (await backend(hub, call));
  // An answer without a pack may say that a commit is missing, which a push can change.
  if (isGreeting || (answer.body as Buffer).includes('packfile\n')) answers.set(request, answer);
  return answer;
}

const lastPush = new WeakMap<Hub, Promise<Answer>>();

/** Real git over smart HTTP. */
export function answerGit(hub: Hub, call: GitCall) {
  if (!call.caller.can(call.url.href.includes('git-receive-pack') ? 'contents:write' : 'contents:read')) {
    throw new HttpError(403, `Permission to ${hub.fullName}.git denied to ${call.caller.user.login}.`);
  }
  if (!call.write) return answerRead(hub, call);
  // One push at a time, so that each change of a ref is put down to the right caller.
  const push = (lastPush.get(hub) ?? Promise.resolve()).then(async () => {
    const answer = await backend(hub, call);
    hub.noticePush(call.caller);
    return answer;
  });
  lastPush.set(hub, push);
  return push;
}
