import { spawn } from 'node:child_process';
import type { Readable } from 'node:stream';
import type { Environment } from './environment.js';

export interface ChildOptions {
  cwd: string;
  env: Environment;
  input?: string;
  timeoutMinutes: number;
}

export interface ChildResult {
  /** Says how the process failed, as in "exited with 1". Absent when it succeeded. */
  failure: string | undefined;
  /** The program could not be started at all. */
  missing: boolean;
  stdout: string;
  stderr: string;
}

/** Only the end of a longer output is kept. */
const MAX_OUTPUT_BYTES = 8 * 1024 * 1024;

const groups = new Set<number>();

function killGroup(pid: number): void {
  groups.delete(pid);
  try {
    process.kill(-pid, 'SIGKILL');
  } catch {
    // The group has already ended.
  }
}

/** Children lead their own process groups, so a signal to Epicline would not reach them by itself. */
export function endChildrenWithThisProcess(): void {
  for (const signal of ['SIGINT', 'SIGTERM'] as const) {
    process.once(signal, () => {
      groups.forEach(killGroup);
      process.kill(process.pid, signal);
    });
  }
  process.once('exit', () => groups.forEach(killGroup));
}

function collect(stream: Readable): () => string {
  const chunks: Buffer[] = [];
  let size = 0;
  stream.on('data', (chunk: Buffer) => {
    chunks.push(chunk);
    size += chunk.length;
    while (size > MAX_OUTPUT_BYTES) size -= chunks.shift()?.length ?? size;
  });
  return () => Buffer.concat(chunks).toString();
}

/** Runs untrusted code. When it ends or runs out of time, so does every process in its group. */
export function runChild(program: string, args: string[], options: ChildOptions): Promise<ChildResult> {
  const { cwd, env, input = '', timeoutMinutes } = options;
  const child = spawn(program, args, { cwd, env, detached: true });
  const { pid } = child;
  if (pid !== undefined) groups.add(pid);
  const stdout = collect(child.stdout);
  const stderr = collect(child.stderr);
  // A child may end without reading its input.
  child.stdin.on('error', () => undefined).end(input);

  return new Promise((resolve) => {
    let timedOut = false;
    let timer = setTimeout(() => {
      timedOut = true;
      if (pid !== undefined) killGroup(pid);
    }, timeoutMinutes * 60_000);
    const finish = (failure: string | undefined, missing = false) => {
      clearTimeout(timer);
      resolve({ failure, missing, stdout: stdout(), stderr: stderr() });
    };

    child.on('error', (error) => finish(`could not be started (${error.message})`, true));
    child.on('exit', () => {
      clearTimeout(timer);
      if (pid !== undefined) killGroup(pid);
      // A daemon that left the group may still hold the pipes open.
      timer = setTimeout(() => [child.stdout, child.stderr].forEach((pipe) => pipe.destroy()), 2000);
    });
    child.on('close', (code, signal) => {
      if (timedOut) finish(`ran for more than ${timeoutMinutes} minutes`);
      else if (signal) finish(`was ended by ${signal}`);
      else finish(code === 0 ? undefined : `exited with ${code}`);
    });
  });
}
