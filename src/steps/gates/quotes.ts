import { atMost } from '../../base/markdown/blocks.js';
import { reaches, type Observation } from '../../domain/findings/finding.js';
import { masked } from '../../domain/findings/secrets.js';
import { citationChecker, type Citation, type Place } from '../runtime/citations.js';
import { describeClaim } from '../runtime/diff-reading/claims.js';
import type { GateInput } from './judge.js';
import type { Result } from './results.js';

/** A waiver covers the quoted line and these after it. */
const LINES_COVERED = 4;
const MAX_LINE = 500;
const MAX_UNPLACED = 10;

/** The code's own line replaces the quote, so that a finding has the same id however much of it a model quotes. */
function placed(observation: Observation, { path, line, text, among }: Place): Observation {
  const context = among
    .filter(({ number }) => number >= line)
    .slice(0, LINES_COVERED)
    .map((each) => each.text.trim().slice(0, MAX_LINE));
  const proof = text.length > MAX_LINE ? observation.proof : text;
  return { ...observation, path, line, proof, context: context.join('\n') };
}

const citationOf = ({ path = '', line, proof = '' }: Observation): Citation => ({ path, line, quote: proof });

/**
 * Keeps those of a model's findings that quote real code, and moves each to its line. The others are counted, and
 * the audit's note tells of each that would have blocked.
 */
export async function withRealQuotes(
  { change, failOn }: Pick<GateInput, 'change' | 'failOn'>,
  result: Result,
  rule: string,
): Promise<Result> {
  if (result.notRun !== undefined) return result;
  const check = await citationChecker(change.after, result.observations.map(citationOf), change.files);
  const observations: Observation[] = [];
  const unplaced: Observation[] = [];
  for (const observation of result.observations) {
    const place = check.place(citationOf(observation));
    if (observation.rule !== rule) observations.push(observation);
    else if (place) observations.push(placed(observation, place));
    else unplaced.push(observation);
  }
  if (unplaced.length === 0) return { ...result, observations, dropped: result.dropped ?? 0 };

  const serious = await masked(unplaced.filter(({ severity }) => reaches(severity, failOn)));
  const warnings = serious.map(
    (each) => `check by hand, since its quote is not in the code: ${describeClaim({ path: '', ...each })}`,
  );
  const note = [result.note, ...atMost(MAX_UNPLACED, warnings)].filter(Boolean).join('; ') || undefined;
  return { ...result, observations, note, dropped: (result.dropped ?? 0) + unplaced.length };
}
