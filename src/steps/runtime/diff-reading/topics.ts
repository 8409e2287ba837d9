// What a change is about, as far as its paths and words tell. It decides which audits and reviewers are due.
import { globMatcher } from '../../../base/globs.js';
import { isBorrowed, isLockfile, isProse } from '../../../base/paths.js';
import { wholeWords } from '../../../base/text/patterns.js';
import type { ChangedFile } from '../../../systems/git/diff.js';
import { textOf } from '../../../systems/git/patch.js';

/** What in a change calls for an audit or a reviewer. */
export interface Trigger {
  /** Globs. */
  paths?: string[];
  /** Whole words, in a changed path or on a changed line of code. `userPassword` has two, and `author` one. */
  words?: string[];
}

const wordsIn = (text: string) => text.split(/\s+/);

export const TOPICS = {
  security: {
    paths: ['.github/{workflows,actions}/**', '**/Dockerfile*', '**/*.tf'],
    words:
      wordsIn(`auth authenticate authentication authorize authorization authorise oauth login password secret
      credential token jwt session cookie permission security crypto encrypt decrypt cors csrf sanitize sql eval
      exec spawn subprocess pickle deserialize upload redirect`),
  },
  'money-and-data': { words: wordsIn('migration payment billing invoice refund transaction') },
  privacy: {
    words: wordsIn(`email phone birthday birthdate dob ssn passport gender personal pii gdpr privacy consent
      analytics telemetry tracking geolocation`),
  },
  accessibility: {
    paths: [
      '**/*.{html,htm,jsx,tsx,vue,svelte,astro,css,scss,sass,less,erb,hbs,ejs,twig,jinja,cshtml,razor,xaml}',
    ],
    words: wordsIn('aria a11y tabindex'),
  },
  architecture: {
    paths: [
      '**/{package.json,pyproject.toml,go.mod,Cargo.toml,pom.xml,Gemfile,*.csproj,*.gradle}',
      '**/{*.proto,*.graphql,*.prisma,openapi.*,architecture.md}',
      '**/{architecture,adr,decisions,migrations,api,core,domain,services}/**',
    ],
    words: wordsIn('middleware plugin adapter singleton abstract'),
  },
  performance: {
    paths: ['**/*.sql', '**/{bench,benches,benchmarks}/**'],
    words: wordsIn(`query queries sql database cache fetch batch paginate pagination stream pool worker thread
      throttle concurrency benchmark performance`),
  },
} satisfies Record<string, Trigger>;

/** JavaScript matches a regular expression with `exec`, as in `/\d/.exec(` or `PATTERN.exec(`. That runs nothing. */
const PATTERN_EXEC = /(?:\/[dgimsuvy]*|\b[A-Z][A-Z\d_]{2,}|\bre|[rR]eg[eE]xp?|[pP]attern)\.exec\(/g;

/** Says what in the change matches the trigger, if anything does. */
export function causeOf({ paths = [], words = [] }: Trigger, files: ChangedFile[]): string | undefined {
  const matches = globMatcher(paths, { ignoreCase: true });
  const named = files.find(({ path, oldPath }) => matches(path) || matches(oldPath));
  if (named) return `${named.path} changed`;
  if (words.length === 0) return undefined;

  const pattern = wholeWords(words);
  for (const { path, added, removed } of files) {
    if (isProse(path) || isLockfile(path) || isBorrowed(path)) continue;
    const text = [path, textOf(added), textOf(removed)].join('\n');
    const [word] = pattern.exec(text.replace(PATTERN_EXEC, '')) ?? [];
    if (word) return `the change to ${path} has the word "${word.toLowerCase()}"`;
  }
  return undefined;
}
