import type { Observation } from '../../domain/findings/finding.js';
import { citationChecker, type Citation, type Place } from '../runtime/citations.js';
import type { Result } from './results.js';
import type { Change } from './rule.js';

/** A waiver covers the quoted line and these after it. */
const LINES_COVERED = 4;
const MAX_LINE = 500;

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

/** Keeps those of a model's findings that quote real code, moves each to its line, and counts the others. */
export async function withRealQuotes(
  { files, after }: Change,
  result: Result,
  rule: string,
): Promise<Result> {
  if (result.notRun !== undefined) return result;
  const check = await citationChecker(after, result.observations.map(citationOf), files);
  const observations = result.observations.flatMap((observation): Observation[] => {
    if (observation.rule !== rule) return [observation];
    const place = check.place(citationOf(observation));
    return place ? [placed(observation, place)] : [];
  });
  return {
    ...result,
    observations,
    dropped: (result.dropped ?? 0) + result.observations.length - observations.length,
  };
}
