import { closest, distance } from 'fastest-levenshtein';

export interface Problem {
  level: 'error' | 'warning';
  code: string;
  message: string;
  path: string;
  /** Absent when it concerns a folder or a whole file. */
  line?: number;
  /** What was probably meant. The message names it too. */
  suggestion?: string;
}

type Where = Pick<Problem, 'path' | 'line'>;

function problem(level: Problem['level']) {
  return (code: string, { path, line }: Where, message: string, suggestion?: string): Problem => ({
    level,
    code,
    message: suggestion === undefined ? message : `${message}; did you mean "${suggestion}"?`,
    path,
    ...(line !== undefined && { line }),
    ...(suggestion !== undefined && { suggestion }),
  });
}

export const error = problem('error');
export const warning = problem('warning');

export function where({ path, line }: Where): string {
  return line === undefined ? path : `${path}:${line}`;
}

export function problemLine(problem: Problem): string {
  return `${where(problem)}: ${problem.message} (${problem.code})`;
}

/** The known word that a mistyped one is near to, if any is. */
export function nearest(word: string, known: readonly string[]): string | undefined {
  if (known.length === 0 || word === '') return undefined;
  const typed = word.toLowerCase().slice(0, 200);
  const best = closest(typed, known);
  return distance(typed, best) <= Math.max(2, typed.length / 3) ? best : undefined;
}
