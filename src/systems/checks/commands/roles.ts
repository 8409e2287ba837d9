import type { CheckName } from '../../../domain/config/checks.js';

/** Why a command of the CI is no check. Each completes "It was left out, because …". */
export const LEFT_OUT = {
  publishes: 'it deploys, publishes or uploads',
  scans: 'its result depends on an outside service, and not only on the code',
  rewrites: 'it rewrites files instead of checking them',
  slow: 'it is a benchmark, a measure of size or a long search for faults',
  documents: 'it builds documentation',
  images: 'it builds a container image',
  history: 'it looks at commits or branches, and not only at the files',
  serves: 'it starts the application or needs a device',
  absent: 'the script that it names does not exist',
};

/** What a command is for. */
export type Role =
  | CheckName
  | keyof typeof LEFT_OUT
  /** Tests that drive a browser through the whole application. */
  | 'browser-test'
  /** Installs a tool or starts a service on the machine, which belongs in the set-up action. */
  | 'machine'
  /** Changes the sources or their dependencies, to try another combination than the committed one. */
  | 'alters'
  /** Makes files or data that a later command needs. */
  | 'prepares'
  /** Prints, tidies up or decides nothing. */
  | 'noise'
  | 'unknown';

export function isLeftOut(role: Role): role is keyof typeof LEFT_OUT {
  return role in LEFT_OUT;
}

export function isChecking(role: Role): boolean {
  return ['lint', 'typecheck', 'test', 'browser-test'].includes(role);
}

/** A command that does several things counts as the first of these. */
const PRECEDENCE: Role[] = [
  'publishes',
  'test',
  'browser-test',
  'lint',
  'typecheck',
  'build',
  'alters',
  'setup',
  'machine',
  'scans',
  'rewrites',
  'slow',
  'documents',
  'images',
  'serves',
  'absent',
  'history',
  'unknown',
  'prepares',
];

export function mainRole(roles: Role[]): Role {
  return PRECEDENCE.find((role) => roles.includes(role)) ?? 'noise';
}

/** The first that matches a name's words decides, so `test:e2e` is a browser test and `test:types` a type check. */
const NAMES: [Role, RegExp][] = [
  [
    'prepares',
    /^(?!.*\b(tests?|check|lint|validate|verify)\b).*\b(migrat\w+|seed|db push)\b|^(copy|download|wait)\b/,
  ],
  ['lint', /^lint\b(?!.*\b(fix|commits?|staged)\b)/],
  [
    'publishes',
    /\b(deploy|publish|upload|push|(?<!build )release(?! (build|test))|sonar\w*|coveralls|codecov|chromatic)\b/,
  ],
  ['scans', /\b(audit|security|secure|vuln\w*|outdated|licen[cs]es?|snyk|link ?check|links)\b/],
  ['slow', /\b(bench\w*|perf|performance|fuzz\w*|size|lighthouse|mutation|stress|load test)\b/],
  ['images', /\b(docker|image)\b(?!.*\btests?\b)/],
  ['documents', /\b(docs?|documentation|storybook|javadoc|dokka)\b(?! ?tests?)/],
  ['history', /\b(commitlint|changeset|commits?)\b/],
  ['rewrites', /(?<!no )\b(fix|autofix|write|apply|update)\b/],
  ['setup', /^(install|setup|bootstrap|deps|dependencies|init|sync|restore)\b|\b(install|deps)$/],
  ['browser-test', /\b(e2e|playwright|cypress|visual)\b|^cy\b/],
  ['typecheck', /\b(type ?checks?|types|typing|typings|tsc|mypy|pyright|phpstan|psalm|analy[sz]e)\b/],
  [
    'lint',
    /lint|\b(format\w*|fmt|style|prettier|vet|clippy|rubocop|ruff|flake8|pre commit|cs|spell\w*|spotless|checkstyle|detekt|knip)\b/,
  ],
  ['test', /tests?\b|\b(specs?|unit|cov|coverage|jest|vitest|rspec|phpunit|pest)\b/],
  ['build', /\b(build|compile|assemble|bundle|dist|generate|codegen|gen)\b/],
  ['prepares', /\b(db|prepare)\b/],
  ['serves', /^(start|serve|dev|preview)\b/],
  ['lint', /\b(checks?|verify|validate|ci|qa|quality)\b/],
];

/** Splits `test:unit`, `lint_js` and `spotlessCheck` into lower-case words. */
export function wordsIn(name: string): string {
  const spaced = name.replace(/([a-z])([A-Z])/g, '$1 $2').toLowerCase();
  return spaced.replace(/[^a-z0-9]+/g, ' ').trim();
}

/** What the name of a script, a target or a step says that it is for. */
export function roleOfName(name: string): Role {
  const words = wordsIn(name.replace(/^\S*\/(?=lint)|\.(py|sh|[cm]?[jt]s|rb|php)$/g, ''));
  return NAMES.find(([, pattern]) => pattern.test(words))?.[0] ?? 'unknown';
}
