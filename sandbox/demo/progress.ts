import type { Sandbox } from '../index.js';
import type { Job } from '../runner/job.js';

const paint = (code: number, text: string) =>
  process.stdout.isTTY && !process.env.NO_COLOR ? `\u001b[${code}m${text}\u001b[0m` : text;

const plain = (markdown: string) =>
  markdown.replace(/\[(.*?)\]\(.*?\)/g, '$1').replace(/[`\\\u2060]|\*\*|^#+ |^- /g, '');

/** The lines of a job's summary that are worth a line in the terminal. */
function headlines(job: Job) {
  const lines = job.summaries.join('\n').split('\n');
  const name = job.name.split(' / ').at(-1) ?? '';
  if (name.startsWith('advance')) return lines.filter((line) => line.startsWith('- '));
  const ticket = /-(\d+)-\w+\)?$/.exec(job.run.title)?.[1];
  const telling = /^(## (Gate|Review|Release) |\d+ Features?,|Handed in|#\d+ is high-risk|### Stopped)/;
  const errors = job.annotations.filter(({ level }) => level === 'error');
  return [
    ...lines.filter((line) => telling.test(line)).map((line) => `#${ticket} ${plain(line)}`),
    ...errors.slice(0, 1).map(({ file, line, message }) => `   ${file ? `${file}:${line} ` : ''}${message}`),
  ];
}

/** Prints what the workflows do as they go. Gives the function that prints what the maintainer does. */
export function showProgress({ runner }: Sandbox) {
  const started = Date.now();
  const print = (text: string) =>
    console.log(`${paint(2, `${((Date.now() - started) / 1000).toFixed(1).padStart(5)}s`)}  ${text}`);
  runner?.on('job-ended', (job: Job) => {
    for (const line of headlines(job))
      print(`  ${job.result === 'success' ? plain(line) : paint(31, plain(line))}`);
  });
  return (action: string) => print(paint(1, `The maintainer ${action}`));
}
