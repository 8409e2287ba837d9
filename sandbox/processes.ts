// Starts the programs of jobs and commands. Loading Epicline is over half of a short job, so its process can be reused.
import { spawn, type ChildProcessWithoutNullStreams as Child } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import type { Socket } from 'node:net';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { HUGE_PAGES, NODE, NODE_FLAGS, PROJECT } from './project.js';

export interface StartOptions {
  cwd: string;
  env: NodeJS.ProcessEnv;
  /** Hears each line of either stream as it comes. */
  onLine?: (line: string) => void;
}

export interface Started {
  kill: (signal: NodeJS.Signals) => void;
  /** The code is null if a signal ended it. */
  ended: Promise<{ code: number | null; stdout: string; stderr: string }>;
}

const END_MARK = randomUUID();
const CODE_WIDTH = 3;
/** A process grows with each run, and a large one is slow to start others. */
const MAX_RUNS = 150;

/** What a stream gives until it closes, or until a reused process marks the end of a run. */
function readOutput(stream: Readable, onLine: StartOptions['onLine']) {
  return new Promise<{ text: string; code?: number }>((resolve) => {
    let text = '';
    let openLine = '';
    const finish = (code?: number) => {
      stream.off('data', onData).off('close', onClose);
      if (openLine) onLine?.(openLine);
      resolve({ text: text + openLine, code });
    };
    const onClose = () => finish();
    const onData = (chunk: string) => {
      const lines = (openLine + chunk).split('\n');
      openLine = lines.pop() ?? '';
      for (const line of lines) {
        text += `${line}\n`;
        line
          .replace(/\r$/, '')
          .split('\r')
          .forEach((part) => onLine?.(part));
      }
      if (!openLine.endsWith(END_MARK)) return;
      const end = openLine.slice(-END_MARK.length - CODE_WIDTH);
      openLine = openLine.slice(0, -end.length);
      finish(Number(end.slice(0, CODE_WIDTH)));
    };
    stream.setEncoding('utf8').on('data', onData).on('close', onClose);
  });
}

async function exitCodeOf(child: Child) {
  const hasEnded = child.exitCode !== null || child.signalCode !== null;
  if (!hasEnded) await new Promise((resolve) => child.once('exit', resolve));
  return child.exitCode;
}

function watch(child: Child, { onLine }: StartOptions): Started {
  let isRunning = true;
  const failedToStart = new Promise<never>((_resolve, reject) => {
    if (child.pid === undefined) child.once('error', reject);
  });
  const ended = Promise.all([child.stdout, child.stderr].map((stream) => readOutput(stream, onLine))).then(
    async ([out, err]) => {
      const code = out.code ?? (await exitCodeOf(child));
      isRunning = false;
      return { code, stdout: out.text, stderr: err.text };
    },
  );
  return { kill: (signal) => isRunning && child.kill(signal), ended: Promise.race([ended, failedToStart]) };
}

export function startProcess(program: string, args: string[], options: StartOptions): Started {
  const child = spawn(program, args, options);
  child.stdin.end();
  return watch(child, options);
}

const idle: { child: Child; runs: number }[] = [];

/** An idle process must not keep this one alive. It ends when its standard input does. */
function keepAliveFor(child: Child, isBusy: boolean) {
  for (const handle of [child, ...([child.stdin, child.stdout, child.stderr] as Socket[])]) {
    if (isBusy) handle.ref();
    else handle.unref();
  }
}

function newReusedProcess({ NODE_COMPILE_CACHE }: NodeJS.ProcessEnv) {
  const args = [...NODE_FLAGS, join(PROJECT, 'sandbox/reused-node.js'), END_MARK];
  const child = spawn(NODE, args, { env: { NODE_COMPILE_CACHE, ...HUGE_PAGES } });
  child.stdin.on('error', () => undefined);
  return { child, runs: 0 };
}

/** Runs an entry file of Epicline in a process that has run others before, and is alone in it meanwhile. */
export function startInReusedNode(entry: string, args: string[], options: StartOptions): Started {
  const { cwd, env } = options;
  const { child, runs } = idle.pop() ?? newReusedProcess(env);
  keepAliveFor(child, true);
  child.stdin.write(`${JSON.stringify({ entry, args, cwd, env })}\n`);
  const { kill, ended } = watch(child, options);
  const release = () => {
    keepAliveFor(child, false);
    const isAlive = !child.killed && child.exitCode === null && child.signalCode === null;
    if (isAlive && runs < MAX_RUNS) idle.push({ child, runs: runs + 1 });
    else child.stdin.end();
  };
  return { kill, ended: ended.finally(release) };
}
