// Which change the flags and words of `epicline review` name.
import { readFile } from 'node:fs/promises';
import { code } from '../base/markdown/escape.js';
import { HaltError } from '../domain/halt.js';
import type { Brief } from '../steps/review/input/change.js';
import {
  branchRange,
  diffRange,
  parseRange,
  stagedRange,
  uncommittedRange,
  wholeFilesRange,
} from '../steps/review/input/ranges.js';
import { briefOf } from '../steps/review/input/target.js';
import { openClone } from '../steps/runtime/context.js';
import type { Range } from '../steps/runtime/verdict.js';
import type { Git } from '../systems/git/git.js';
import { numberInUrl } from '../systems/github/client/connection.js';
import { readPull } from '../systems/github/pulls/pulls.js';
import { readContext } from './context.js';
import { UsageError, type Flags } from './flags.js';
import { pathFromRoot } from './paths.js';

type ReviewTarget = Range & { brief?: Brief; trusted?: string };

const TARGETS = ['base', 'branch', 'range', 'staged', 'uncommitted', 'diff', 'pull-request'];

const isUrl = (word: string) => /^https?:\/\//i.test(word);

export function requireOneTarget(flags: Flags): void {
  // With a diff file, the base says what it applies to.
  const named = TARGETS.filter((name) => flags.has(name) && !(name === 'base' && flags.has('diff')));
  const given = [...named, ...flags.words.filter(isUrl)];
  if (given.length > 1 || given.length + flags.words.length === 0)
    throw new UsageError(`Give paths, or exactly one of ${TARGETS.map((name) => `--${name}`).join(', ')}.`);
  if (flags.has('head') && given[0] !== 'base') throw new UsageError('--head goes with --base.');
}

export function chosenPaths(flags: Flags, git: Git): string[] {
  return flags.words.filter((word) => !isUrl(word)).map((path) => pathFromRoot(git, path));
}

export function read(path: string): Promise<Buffer> {
  return readFile(path).catch(({ message }: Error) => {
    throw new HaltError('bad-input', `${code(path)} cannot be read: ${message}`, 'Check the path.');
  });
}

async function pullTarget(flags: Flags, url: string | undefined): Promise<ReviewTarget> {
  const given = url ?? flags.ticket('pull-request');
  const context = await readContext(flags);
  const { github } = context;
  const number = typeof given === 'number' ? given : numberInUrl(github.connection, 'pull', given);
  const { title, body, base, head } = await readPull(github, number);
  await openClone(context, base.sha, head.sha);
  return { base: base.sha, head: head.sha, brief: briefOf({ title, body: body ?? '' }) };
}

export async function targetOf(flags: Flags, git: Git): Promise<ReviewTarget> {
  if (flags.has('uncommitted')) return uncommittedRange(git);
  if (flags.has('staged')) return stagedRange(git);
  if (flags.has('branch')) return branchRange(git, flags.text('branch'));
  if (flags.has('range')) return parseRange(flags.text('range'));
  if (flags.has('diff')) {
    const path = flags.text('diff');
    return diffRange(git, { path, content: await read(path) }, flags.optional('base') ?? 'HEAD');
  }
  if (flags.has('base')) return { base: flags.text('base'), head: flags.optional('head') ?? 'HEAD' };
  const url = [flags.optional('pull-request') ?? '', ...flags.words].find(isUrl);
  if (url || flags.has('pull-request')) return pullTarget(flags, url);
  return wholeFilesRange(git, chosenPaths(flags, git));
}
