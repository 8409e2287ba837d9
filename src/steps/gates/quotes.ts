import { plainPath } from '../../base/paths.js';
import type { Observation } from '../../domain/findings/finding.js';
import { locate } from '../../domain/findings/quote.js';
import type { Result } from './results.js';
import type { Change } from './rule.js';

/** A waiver covers the quoted line and these after it. */
const LINES_COVERED = 4;
const MAX_LINE = 500;

/** The code's own line replaces the quote, so that a finding has the same id however much of it a model quotes. */
function placed(observation: Observation, lines: string[], line: number, number = line): Observation {
  const text = lines[line - 1] ?? '';
  const context = lines
    .slice(line - 1, line - 1 + LINES_COVERED)
    .map((each) => each.trim().slice(0, MAX_LINE));
  return {
    ...observation,
    line: number,
    proof: text.length > MAX_LINE ? observation.proof : text,
    context: context.join('\n'),
  };
}

/** Keeps those of a model's findings that quote real code, moves each to its line, and counts the others. */
export async function withRealQuotes(
  { files, after }: Change,
  result: Result,
  rule: string,
): Promise<Result> {
  if (result.notRun !== undefined) return result;
  const pathOf = ({ path = '' }: Observation) => plainPath(path);
  const texts = await after.read(result.observations.map(pathOf));
  const observations = result.observations.flatMap((given): Observation[] => {
    if (given.rule !== rule) return [given];
    const observation = { ...given, path: pathOf(given) };
    const { path, proof = '', line: claimed = 1 } = observation;
    const text = texts.get(path) ?? '';
    const line = locate(text, proof, claimed);
    if (line) return [placed(observation, text.split('\n'), line)];
    // A finding may be about a line that the change deleted.
    const removed = files.find((file) => file.path === path)?.removed ?? [];
    const lines = removed.map((each) => each.text);
    const index = locate(lines.join('\n'), proof, 1);
    return index ? [placed(observation, lines, index, removed[index - 1]?.number)] : [];
  });
  return {
    ...result,
    observations,
    dropped: (result.dropped ?? 0) + result.observations.length - observations.length,
  };
}
