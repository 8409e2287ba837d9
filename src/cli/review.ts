import { Git } from '../git/git.js';
import { readPull } from '../github/pulls.js';
import { FAIL_ON } from '../model/finding.js';
import { reviewLocally, stagedRange } from '../review/local.js';
import { openClone } from '../step/context.js';
import type { Range } from '../step/verdict.js';
import { readContext } from './context.js';
import { UsageError, type Flags } from './flags.js';
import { findingLines, type Printed } from './print.js';

async function rangeOf(flags: Flags, git: Git): Promise<Range> {
  if (flags.has('staged')) return stagedRange(git);
  if (flags.has('base')) return { base: flags.text('base'), head: flags.optional('head') ?? 'HEAD' };
  const number = flags.ticket('pull-request');
  const context = await readContext(flags);
  const { base, head } = await readPull(context.github, number);
  await openClone(context, base.sha, head.sha);
  return { base: base.sha, head: head.sha };
}

export async function run(flags: Flags): Promise<Printed> {
  if (['base', 'staged', 'pull-request'].filter((name) => flags.has(name)).length !== 1) {
    throw new UsageError('Give exactly one of --base, --staged and --pull-request.');
  }
  const failOn = flags.optionalChoice('fail-on', FAIL_ON);
  const git = await Git.open(process.cwd());
  const { verdict, summary, findings, dropped, skipped } = await reviewLocally(
    git,
    await rangeOf(flags, git),
    failOn,
  );
  const text = [`Review: ${verdict}`, summary, ...findingLines(findings)].join('\n');
  return { json: { verdict, summary, findings, dropped, skipped }, text, failed: verdict === 'fail' };
}
