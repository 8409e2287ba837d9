import { blocks, list, section } from '../base/markdown/blocks.js';
import { unescaped } from '../base/markdown/escape.js';
import { writeFindings, writeIntoStory } from '../bmad/story-files/write-back.js';
import { FAIL_ON } from '../domain/findings/finding.js';
import { briefFromSpec } from '../steps/review/input/spec.js';
import { reviewLocally } from '../steps/review/local.js';
import { refutedLines } from '../steps/review/publish/scorecard.js';
import { renderCoverage } from '../steps/review/publish/summary.js';
import { renderWalkthrough } from '../steps/review/publish/walkthrough.js';
import type { Review } from '../steps/review/result.js';
import { Git } from '../systems/git/git.js';
import { UsageError, type Flags } from './flags.js';
import { pathFromRoot } from './paths.js';
import { findingLines, log, type Printed } from './print.js';
import { chosenPaths, read, requireOneTarget, targetOf } from './review-target.js';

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
  const paths = chosenPaths(flags, git);
  const review = await reviewLocally(git, target, {
    failOn,
    paths,
    brief: fromSpec ?? target.brief,
    trusted: target.trusted,
    focus: flags.optional('focus'),
  });
  if (output) await writeFindings(process.cwd(), output, review.findings);
  if (spec && flags.has('write-spec')) {
    const isPartial = paths.length > 0;
    for (const line of await writeIntoStory(git.folder, pathFromRoot(git, spec), review, { isPartial }))
      log(line);
  }
  return printed(review);
}
