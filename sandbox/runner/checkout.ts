// The stand-in for actions/checkout.
import { execFile } from 'node:child_process';
import { appendFileSync, cpSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { Job } from './job.js';
import type { Runner } from './runner.js';

/** As the real one does, it fetches a single commit with the job's token, and stores that token unless told not to. */
export async function checkout({ hub, folder }: Runner, job: Job, inputs: Record<string, string>) {
  const { ref, token = job.callers[0].token, 'fetch-depth': depth = '1' } = inputs;
  const git = (...args: string[]) => promisify(execFile)('git', args, { cwd: job.workspace, env: job.env });
  const header = `AUTHORIZATION: basic ${btoa(`x-access-token:${token}`)}`;
  const wanted = ref || job.run.event.sha;
  const branch = ref && hub.branch(ref) ? ref : undefined;

  // Most jobs check out what another has, and copying that starts no process.
  const commit = branch ? hub.headOf(branch) : /^[0-9a-f]{40}$/.exec(wanted)?.[0];
  const copy = join(folder, `checkout-${encodeURIComponent([commit, branch, depth].join())}`);
  const mayCopy =
    commit && hub.callerOf(token)?.can('contents:read') && readdirSync(job.workspace).length === 0;
  if (mayCopy && existsSync(copy)) {
    cpSync(copy, job.workspace, { recursive: true, verbatimSymlinks: true });
  } else {
    await git('init', '--quiet', '--template=');
    await git('remote', 'add', 'origin', `${hub.url}/${hub.fullName}.git`);
    const limit = depth === '0' ? [] : [`--depth=${depth}`];
    const signedIn = ['-c', `http.${hub.url}/.extraheader=${header}`];
    await git(...signedIn, 'fetch', '--quiet', '--no-tags', ...limit, 'origin', wanted);
    await git('checkout', '--quiet', ...(branch ? ['-B', branch] : ['--detach']), 'FETCH_HEAD');
    const hasMoved = branch && hub.headOf(branch) !== commit;
    if (mayCopy && !hasMoved && !existsSync(copy))
      cpSync(job.workspace, copy, { recursive: true, verbatimSymlinks: true });
  }
  if ((inputs['persist-credentials'] ?? 'true') === 'true')
    appendFileSync(join(job.workspace, '.git/config'), `[http "${hub.url}/"]\n\textraheader = ${header}\n`);
}
