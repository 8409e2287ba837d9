import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import type { Readable } from 'node:stream';
import { StringDecoder } from 'node:string_decoder';
import type { Environment } from './environment.js';
import { running } from './running.js';
import { endGroup, endTree, treeOf } from './tree.js';

export interface ChildOptions {
  cwd: string;
  env: Environment;
  input?: string;
  timeoutMinutes: number;
  /** Ends a child that prints more. Without it, a child may print any amount, and only the end is kept. */
  maxOutputMegabytes?: number;
  /** Lets a service that the child detached, such as a database, outlive it. A limit still ends them all. */
  spareDaemons?: boolean;
  /** Ends the child early. */
  signal?: AbortSignal;
  onLine?: Partial<Record<'stdout' | 'stderr', (line: string) => void>>;
}

export interface ChildResult {
  /** Says how the process failed, as in "exited with 1". Absent when it succeeded. */
  failure: string | undefined;
  /** The exit code, if it exited by itself. */
  code: number | null;
  /** The program could not be started at all. */
  missing: boolean;
  /** The limit for which it was ended. */
  exceeded: 'time' | 'output' | undefined;
  stdout: string;
  stderr: string;
}

const MEGABYTE = 2 ** 20;
const KEPT_MEGABYTES = 8;

function collectEnd(stream: Readable, megabytes: number): () => string {
  const chunks: Buffer[] = [];
  let size = 0;
  stream.on('data', (chunk: Buffer) => {
    chunks.push(chunk);
    size += chunk.length;
    while (size > megabytes * MEGABYTE) size -= chunks.shift()?.length ?? size;
  });
  return () => Buffer.concat(chunks).toString();
}

function readLines(stream: Readable, onLine: (line: string) => void): void {
  const decoder = new StringDecoder();
  let unfinished = '';
  stream.on('data', (chunk: Buffer) => {
    const [first = '', ...others] = decoder.write(chunk).split('\n');
    const lines = [unfinished + first, ...others];
    unfinished = lines.pop() ?? '';
    lines.forEach((line) => onLine(line));
  });
  stream.on('end', () => unfinished && onLine(unfinished));
}

/** Runs untrusted code. When it ends or passes a limit, so does every process that it started. */
export function runChild(program: string, args: string[], options: ChildOptions): Promise<ChildResult> {
  const { cwd, env, input = '', timeoutMinutes, maxOutputMegabytes, spareDaemons } = options;
  const marker = `EPICLINE_PROCESS_${randomBytes(8).toString('hex').toUpperCase()}`;
  const child = spawn(program, args, { cwd, env: { ...env, [marker]: '1' }, detached: true });
  const tree = child.pid === undefined ? undefined : treeOf(child.pid, marker);
  if (tree) running.add(tree);
  const pipes = [child.stdout, child.stderr];
  const stdout = collectEnd(child.stdout, maxOutputMegabytes ?? KEPT_MEGABYTES);
  const stderr = collectEnd(child.stderr, maxOutputMegabytes ?? KEPT_MEGABYTES);
  if (options.onLine?.stdout) readLines(child.stdout, options.onLine.stdout);
  if (options.onLine?.stderr) readLines(child.stderr, options.onLine.stderr);
  const abort = () => tree && running.has(tree) && endTree(tree);
  if (options.signal?.aborted) abort();
  options.signal?.addEventListener('abort', abort);
  // A child may end without reading its input.
  child.stdin.on('error', () => undefined).end(input);

  let exceeded: ChildResult['exceeded'];
  const exceed = (limit: NonNullable<typeof exceeded>) => {
    if (tree && !exceeded) endTree(tree);
    exceeded ??= limit;
  };
  let timer = setTimeout(exceed, timeoutMinutes * 60_000, 'time');
  let allowance = (maxOutputMegabytes ?? Infinity) * MEGABYTE;
  for (const pipe of pipes) {
    pipe.on('data', (chunk: Buffer) => {
      allowance -= chunk.length;
      if (allowance < 0) exceed('output');
    });
  }

  child.on('exit', () => {
    clearTimeout(timer);
    if (tree) {
      running.delete(tree);
      (spareDaemons ? endGroup : endTree)(tree);
    }
    // A daemon may still hold the pipes open.
    timer = setTimeout(() => pipes.forEach((pipe) => pipe.destroy()), 2000);
  });

  return new Promise((resolve) => {
    const finish = (failure: string | undefined, missing = false) => {
      clearTimeout(timer);
      resolve({ failure, code: child.exitCode, missing, exceeded, stdout: stdout(), stderr: stderr() });
    };
    child.on('error', (error) => finish(`could not be started (${error.message})`, true));
    child.on('close', (code, signal) => {
      if (exceeded === 'time') finish(`ran for more than ${Number(timeoutMinutes.toPrecision(3))} minutes`);
      else if (exceeded === 'output') finish(`printed more than ${maxOutputMegabytes} MB`);
      else if (signal) finish(`was ended by ${signal}`);
      else finish(code === 0 ? undefined : `exited with ${code}`);
    });
  });
}
