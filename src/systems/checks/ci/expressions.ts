// Evaluates `${{ }}` as in a run for an ordinary change, with GitHub's own evaluator.
import { data, Evaluator, Lexer, Parser } from '@actions/expressions';
import { globMatcher } from '../../../base/globs.js';
import { plainPath } from '../../../base/paths.js';

/** Stands in a text for a value that only a real run has. */
export const UNKNOWN = '${{ … }}';
/** Stands for the top of the checkout. */
export const WORKSPACE = '/GITHUB_WORKSPACE';
export const OWN_REPOSITORY = 'owner/repository';
export const TEMPORARY = '/tmp';

export interface Contexts {
  event: string;
  matrix: Record<string, unknown>;
  inputs: Record<string, unknown>;
  env: Record<string, string>;
  /** The port of each service, by the service's name and its own port. */
  services: Record<string, { ports: Record<string, string> }>;
  /** The repository's files. */
  paths: string[];
}

const STATUS = { success: 'true', always: 'true', failure: 'false', cancelled: 'false' };
const RUN_TIME = /\b(steps|needs|secrets|vars)\s*[.[]|\bgithub\.token\b|\bhashFiles\(/i;
/** Such as the commit that a pull request is based on. The inputs of a manual run are really empty. */
const OF_THE_EVENT = /^\s*github\.(?!event\.inputs\.)[\w.]+\s*$/;
const OUTPUT = /\b(?:needs|steps)\.[\w-]+\.outputs\.([\w-]+)(\s*[!=]=\s*(?:'[^']*'|\w+))?/g;
const UNUSUAL_OUTPUT = /cache.?hit|skip|release|publish|docs.?only/i;

function evaluate(
  expression: string,
  { event, services, matrix, inputs, env }: Contexts,
): data.ExpressionData | undefined {
  const isPush = event === 'push';
  const values = {
    matrix,
    inputs,
    env,
    github: {
      event_name: event,
      ref: isPush ? 'refs/heads/main' : 'refs/pull/1/merge',
      ref_name: isPush ? 'main' : '1/merge',
      base_ref: isPush ? '' : 'main',
      sha: 'HEAD',
      run_id: '1',
      repository: OWN_REPOSITORY,
      workspace: WORKSPACE,
      event: isPush ? {} : { action: 'synchronize', pull_request: { draft: false, number: 1 } },
    },
    runner: { os: 'Linux', arch: 'X64', temp: TEMPORARY },
    job: { services },
    strategy: { 'job-index': 0 },
    steps: {},
    needs: {},
    secrets: {},
    vars: {},
  };
  try {
    const tree = new Parser(new Lexer(expression).lex().tokens, Object.keys(values), []).parse();
    return new Evaluator(
      tree,
      JSON.parse(JSON.stringify(values), data.reviver) as data.Dictionary,
    ).evaluate();
  } catch {
    return undefined;
  }
}

/** Fills in a text's expressions. One that needs a secret is left as it is, and any other that fails is `UNKNOWN`. */
export function interpolate(text: string, contexts: Contexts): string {
  return text.replace(/\$\{\{(.*?)\}\}/gs, (whole, expression: string) => {
    const value = evaluate(expression, contexts)?.coerceString();
    if (value === '' && OF_THE_EVENT.test(expression)) return UNKNOWN;
    // As in `secrets.KEY || 'test-key'`, there may be a value without the run's own.
    if (value !== undefined && (!RUN_TIME.test(expression) || (value && expression.includes('||'))))
      return value;
    return /\bsecrets\.|\bgithub\.token\b/.test(expression) ? whole : UNKNOWN;
  });
}

export const isResolved = (text: string): boolean => !text.includes('${{');

/** The value of a text that is one expression, such as `${{ fromJSON(inputs.versions) }}`. Others are interpolated. */
export function valueOf(value: unknown, contexts: Contexts): unknown {
  if (typeof value !== 'string') return value;
  const [, expression] = /^\s*\$\{\{((?:(?!\}\}).)*)\}\}\s*$/s.exec(value) ?? [];
  const result = expression && !RUN_TIME.test(expression) ? evaluate(expression, contexts) : undefined;
  return result ? JSON.parse(JSON.stringify(result, data.replacer)) : interpolate(value, contexts);
}

/** Whether an `if` holds when all before it passed, no cache was hit and every path filter matched. */
export function holds(condition: string | undefined, contexts: Contexts): boolean {
  if (condition === undefined) return true;
  const assumed = condition
    .replace(/\$\{\{|\}\}/g, '')
    .replace(/\b(success|always|failure|cancelled)\(\)/g, (_, name: keyof typeof STATUS) => STATUS[name])
    .replace(/\b(needs|steps)\.[\w-]+\.(result|outcome|conclusion)\b/g, "'success'")
    .replace(OUTPUT, (_, name: string, comparison = '') => {
      if (!UNUSUAL_OUTPUT.test(name)) return 'true';
      return comparison ? `'false'${String(comparison)}` : 'false';
    })
    .replace(/\bhashFiles\(((?:\s*'[^']*',?)+)\s*\)/g, (_, list: string) => {
      const globs = [...list.matchAll(/'([^']*)'/g)].map(([, glob = '']) => plainPath(glob));
      return contexts.paths.some(globMatcher(globs)) ? "'hash'" : "''";
    })
    // Conditions that keep forks from running a job.
    .replace(
      /[\w.]*\.(?:repository(?:_owner)?|full_name|owner\.login)\s*([!=])=\s*(?:'[^']*'|[\w.]+)/g,
      (_, sign) => String(sign === '='),
    )
    .replace(/refs\/heads\/(master|trunk|develop)/g, 'refs/heads/main');
  // What cannot be evaluated usually holds.
  return evaluate(`!!(${assumed})`, contexts)?.coerceString() !== 'false';
}
