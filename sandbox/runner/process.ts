// Runs one step's process, and does what it tells the runner through its output and its command files.
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { Started, StartOptions } from '../processes.js';
import { Unimplemented } from './definitions.js';
import type { Job } from './job.js';

const FILES = ['GITHUB_OUTPUT', 'GITHUB_ENV', 'GITHUB_PATH', 'GITHUB_STEP_SUMMARY'];
const MAX_SUMMARY_BYTES = 2 ** 20;

function readPairs(text: string) {
  const pairs = [...text.matchAll(/^([\w-]+)(?:<<(.+)\n([^]*?)\n\2|=(.*))$/gm)];
  return Object.fromEntries(pairs.map(([, name, , block, line]) => [name, block ?? line]));
}

const unescape = (text: string) => text.replace(/%(0D|0A|3A|2C|25)/g, (escape) => decodeURIComponent(escape));

/** Gives the name of a workflow command that the runner does not implement. */
function obey(job: Job, line: string) {
  const [, command, properties = '', value] =
    /^\s*::([\w-]+)(?: (.*?))?::(.*)$/.exec(line) ?? /##\[([\w-]+)()\](.*)$/.exec(line) ?? [];
  if (command === 'add-mask') {
    job.masks.push(unescape(value));
    return undefined;
  }
  job.log += `${job.mask(line)}\n`;
  if (!['error', 'warning', 'notice'].includes(command)) return command;
  const place = Object.fromEntries(
    properties
      .split(',')
      .filter(Boolean)
      .map((pair) => pair.split('=').map(unescape) as [string, string]),
  );
  job.annotations.push({ ...place, level: command, message: job.mask(unescape(value)) });
  return undefined;
}

export async function runProcess(
  job: Job,
  start: (options: StartOptions) => Started,
  env: NodeJS.ProcessEnv,
) {
  const folder = mkdtempSync(join(job.folder, 'step-'));
  const files = Object.fromEntries(FILES.map((name) => [name, join(folder, name)]));
  for (const path of Object.values(files)) writeFileSync(path, '');

  const commands: (string | undefined)[] = [];
  const started = start({
    cwd: job.workspace,
    env: { ...job.env, ...env, ...files },
    onLine: (line) => commands.push(obey(job, line)),
  });
  job.watch(started);
  const { code } = await started.ended;
  const unknown = commands.find(Boolean);
  if (unknown) throw new Unimplemented(`The runner does not implement the workflow command ${unknown}.`);

  const read = (name: string) => readFileSync(files[name], 'utf8');
  Object.assign(job.env, readPairs(read('GITHUB_ENV')));
  job.env.PATH = [...read('GITHUB_PATH').split('\n').filter(Boolean).reverse(), job.env.PATH].join(delimiter);
  const summary = read('GITHUB_STEP_SUMMARY');
  if (summary && Buffer.byteLength(summary) <= MAX_SUMMARY_BYTES) job.summaries.push(job.mask(summary));
  return { failed: code !== 0, outputs: readPairs(read('GITHUB_OUTPUT')) };
}
