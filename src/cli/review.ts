import { readFile } from 'node:fs/promises';
import { blocks, list, section } from '../base/markdown/blocks.js';
import { code, unescaped } from '../base/markdown/escape.js';
import { writeFindings, writeIntoStory } from '../bmad/story-files/write-back.js';
import { FAIL_ON } from '../domain/findings/finding.js';
import { HaltError } from '../domain/halt.js';
import type { Brief } from '../steps/review/input/change.js';
import { branchRange, diffRange, parseRange, stagedRange } from '../steps/review/input/ranges.js';
import { briefFromSpec } from '../steps/review/input/spec.js';
import { briefOf } from '../steps/review/input/target.js';
import { reviewLocally } from '../steps/review/local.js';
import { refutedLines } from '../steps/review/publish/scorecard.js';
import { renderCoverage } from '../steps/review/publish/summary.js';
import { renderWalkthrough } from '../steps/review/publish/walkthrough.js';
import type { Review } from '../steps/review/result.js';
import { openClone } from '../steps/runtime/context.js';
import type { Range } from '../steps/runtime/verdict.js';
import { Git } from '../systems/git/git.js';
import { readPull } from '../systems/github/pulls/pulls.js';
import { readContext } from './context.js';
import { UsageError, type Flags } from './flags.js';
import { findingLines, log, type Printed } from './print.js';

const TARGETS = ['base', 'branch', 'range', 'staged', 'diff', 'pull-request'];

function requireOneTarget(flags: Flags): void {
  // With a diff file, the base says what it applies to.
  const given = TARGETS.filter((name) => flags.has(name) && !(name === 'base' && flags.has('diff')));
  if (given.length !== 1)
    throw new UsageError(`Give exactly one of ${TARGETS.map((name) => `--${name}`).join(', ')}.`);
  if (flags.has('head') && given[0] !== 'base') throw new UsageError('--head goes with --base.');
}

function read(path: string): Promise<Buffer> {
  return readFile(path).catch(({ message }: Error) => {
    throw new HaltError('bad-input', `${code(path)} cannot be read: ${message}`, 'Check the path.');
  });
}

async function targetOf(flags: Flags, git: Git): Promise<Range & { brief?: Brief }> {
  if (flags.has('staged')) return stagedRange(git);
  if (flags.has('branch')) return branchRange(git, flags.text('branch'));
  if (flags.has('range')) return parseRange(flags.text('range'));
  if (flags.has('diff')) {
    const path = flags.text('diff');
    return diffRange(git, { path, content: await read(path) }, flags.optional('base') ?? 'HEAD');
  }
  if (flags.has('base')) return { base: flags.text('base'), head: flags.optional('head') ?? 'HEAD' };
  const number = flags.ticket('pull-request');
  const context = await readContext(flags);
  const { title, body, base, head } = await readPull(context.github, number);
  await openClone(context, base.sha, head.sha);
  return { base: base.sha, head: head.sha, brief: briefOf({ title, body: body ?? '' }) };
}

function printed(review: Review): Printed {
  const { verdict, summary, findings, dropped, refuted, criteria, skipped, walkthrough, coverage } = review;
  const { reviewers, unreviewed, warnings, halt } = coverage;
  const dismissed = review.tracked.flatMap(({ id, severity, file_line, summary: said, refuted: by }) =>
    by ? { id, severity, file_line, summary: said, reason: by.reason, evidence: by.file_line } : [],
  );
  const json = {
    ...{ verdict, complete: !halt, summary, findings, dropped, refuted, criteria, walkthrough, reviewers },
    ...{
      skipped: skipped.map(({ path }) => path),
      unreviewed,
      warnings,
      halt,
      dismissed,
      unplaced: review.unplaced,
    },
  };
  const marked = findings.map((finding) => ({
    ...finding,
    summary: `${finding.summary} [${finding.triage}]`,
  }));
  const text = blocks(
    `Review: ${halt ? 'incomplete' : verdict}`,
    walkthrough && unescaped(renderWalkthrough(walkthrough)),
    findingLines(marked).join('\n'),
    unescaped(section('Dismissed by a second model', list(refutedLines(review.tracked)))),
    unescaped(renderCoverage(review, Infinity).replaceAll('<br>', ' ')),
  );
  return { json, text, failed: verdict === 'fail', halts: halt && [halt] };
}

export async function run(flags: Flags): Promise<Printed> {
  requireOneTarget(flags);
  if (flags.has('write-spec') && !flags.has('spec')) throw new UsageError('--write-spec goes with --spec.');
  const failOn = flags.optionalChoice('fail-on', FAIL_ON);
  const [spec, output] = [flags.optional('spec'), flags.optional('findings-file')];
  const fromSpec = spec === undefined ? undefined : briefFromSpec(spec, await read(spec));
  const git = await Git.open(process.cwd());
  const target = await targetOf(flags, git);
  const review = await reviewLocally(git, target, { failOn, brief: fromSpec ?? target.brief });
  if (output) await writeFindings(process.cwd(), output, review.findings);
  if (spec && flags.has('write-spec')) {
    for (const path of await writeIntoStory(process.cwd(), spec, review.findings)) log(`Wrote ${path}`);
  }
  return printed(review);
}
