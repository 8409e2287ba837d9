import { globMatcher } from '../../../base/globs.js';
import { code, oneLine } from '../../../base/markdown/escape.js';
import { plainPath } from '../../../base/paths.js';
import { literalPattern } from '../../../base/text/patterns.js';
import type { Config } from '../../../domain/config/config.js';
import type { RiskRule } from '../../../domain/config/plan.js';
import { plannedStories, withStories, type Plan, type PlannedTask } from '../../../domain/plan/plan.js';

const either = (...parts: string[][]) =>
  parts.reduce((starts, words) => starts.flatMap((start) => words.map((word) => `${start} ${word}`)));

/** A rule that fires on routine work gets switched off, so "migration", "login" and "URL" alone are in none. */
const BUILT_IN: Record<string, RiskRule> = {
  'destructive-migration': {
    words: [
      ...either(['drop', 'truncate'], ['table', 'column', 'database', 'schema']),
      ...either(
        ['drop', 'drops', 'dropping'],
        ['the *'],
        ['table', 'tables', 'column', 'columns', 'database'],
      ),
      ...either(['destructive', 'irreversible'], ['migration', 'migrations']),
    ],
    paths: [],
  },
  auth: {
    words: [
      ...[
        'auth',
        'authentication',
        'authorization',
        'authorisation',
        'oauth',
        'oauth2',
        'jwt',
        'sso',
        'saml',
      ],
      ...['access control', 'session token', 'session tokens'],
      ...either(['password'], ['hash', 'hashes', 'hashing', 'reset']),
      ...either(['hash *', 'reset *'], ['password', 'passwords']),
    ],
    paths: ['**/{auth,authentication,authorization,oauth}/**', '**/{auth,oauth}.*'],
  },
  payments: {
    words: ['payment', 'payments', 'refund', 'refunds', 'payout', 'payouts', 'credit card', 'charge * card'],
    paths: ['**/{payment,payments,billing}/**', '**/{payment,payments}.*'],
  },
  'public-urls': {
    words: [
      ...either(['public'], ['url', 'urls', 'route', 'routes']),
      'permalink',
      'permalinks',
      'permanent redirect',
    ],
    paths: ['**/_redirects'],
  },
};

const WORD = String.raw`[\p{L}\p{N}_]`;
/** These scripts put no space between words, so nothing there marks a word's edge. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u;

function phrasePattern(phrase: string): RegExp {
  const words = phrase.split(/\s+/).map((word) => {
    return word === '*' ? String.raw`(?:\S*[^\s.,;:] ){0,2}` : `${literalPattern(word)} `;
  });
  const source = words.join('').trimEnd();
  return new RegExp(UNSPACED.test(phrase) ? source : `(?<!${WORD})${source}(?!${WORD})`, 'iu');
}

/** Gives a function that says why a Task is high-risk, if a rule finds it so. */
export function riskFinder(config: Config): (task: PlannedTask) => string | undefined {
  const rules = Object.entries({ ...config.plan.risk, ...BUILT_IN }).flatMap(([name, builtIn]) => {
    const rule = config.plan.risk[name] ?? builtIn;
    if (!rule) return [];
    const isPath = globMatcher(rule.paths, { ignoreCase: true });
    return { name, phrases: rule.words.map(phrasePattern), isPath };
  });
  return ({ title, instructions, subtasks, files }) => {
    const text = [title, instructions, ...subtasks].map(oneLine).join('\n');
    const reasons = rules.flatMap(({ name, phrases, isPath }) => {
      const said = phrases.map((phrase) => phrase.exec(text)?.[0]).find(Boolean);
      const path = files.find((file) => isPath(plainPath(file)));
      const found = said ? `the words ${code(said)}` : path && `the file ${code(path)}`;
      return found ? `The rule ${code(name)} matches ${found}.` : [];
    });
    return reasons.join(' ') || undefined;
  };
}

/** Rules only raise a risk. A new plan never lowers one, and leaves a Task that it did not change as it is. */
export function withRisks(plan: Plan, config: Config, before?: Plan): Plan {
  const reasonFor = riskFinder(config);
  const known = new Map(
    (before ? plannedStories(before) : []).flatMap(({ tasks }) => tasks).map((task) => [task.key, task]),
  );
  const wordsOf = (task: PlannedTask) =>
    JSON.stringify([task.title, task.instructions, task.subtasks, task.files]);
  const rate = (task: PlannedTask): PlannedTask => {
    const old = known.get(task.key);
    if (old?.risk === 'high') return { ...task, risk: 'high', risk_reason: old.risk_reason };
    if (old && task.risk === 'normal' && wordsOf(old) === wordsOf(task)) return task;
    const given = task.risk === 'high' ? task.risk_reason?.trim() : undefined;
    const reason = given || reasonFor(task) || (task.risk === 'high' && 'The plan marks it as high-risk.');
    return reason ? { ...task, risk: 'high', risk_reason: reason } : task;
  };
  return withStories(plan, (story) => ({ ...story, tasks: story.tasks.map(rate) }));
}
