import { countsOf } from '../../../base/collections.js';
import { yamlDocument } from '../../../base/yaml/parsing.js';
import { CONVENTIONAL_SUBJECT, inStyle, type CommitStyle } from '../../../domain/commit-style.js';
import type { Message } from '../../../systems/git/commits.js';
import type { Git } from '../../../systems/git/git.js';
import { Tree } from '../../../systems/git/tree.js';
import { releaseToolOf, setUpLines } from './release-tools.js';

const LINTER_CONFIG =
  /^(?:\.config\/|\.github\/)?(?:\.?commitlintrc(?:\.\w+)?|commitlint\.config\.\w+|cog\.toml|\.cz\.\w+)$/;
const LINTER_LINE = /commitlint|semantic-pull-request|conventional-pre-commit|\[tool\.commitizen\]/;
const OTHER_SET_UP = ['package.json', 'pyproject.toml', '.pre-commit-config.yaml'];

const COMMITS_READ = 40;
const LEAST_COMMITS = 3;
const LEAST_SHARE = 2 / 3;
/** commitlint's default. */
const MAX_LENGTH = 100;

/** The subjects of people's latest commits. Bots have a style of their own. */
export async function recentSubjects(git: Git, commit: string): Promise<string[]> {
  const log = ['log', '-z', '--no-merges', '--no-show-signature', '--format=%an%n%s', `-${COMMITS_READ}`];
  const commits = (await git.list([...log, commit, '--'])).map((record) => record.split('\n'));
  return commits
    .filter(([author = '']) => !/^(?:dependabot|renovate|pre-commit-ci)\b/.test(author))
    .map(([, subject = '']) => subject);
}

/** The value of a commitlint rule that is an error, such as `'header-max-length': [2, 'always', 72]`. */
function ruleIn(config: string, name: string, when: 'always' | 'never'): string[] | undefined {
  const rule = new RegExp(`${name}["']?\\s*:\\s*\\[\\s*(?:2|\\S*Error)\\s*,\\s*["']${when}["']([^\\]]*)`);
  const value = rule.exec(config.replace(/\/\/.*/g, ''))?.[1];
  if (value === undefined) return undefined;
  return [...value.matchAll(/["']([^"']+)["']|(\d+)/g)].map(([, word, number = '']) => word ?? number);
}

function asJson(path: string, text: string): string {
  const isYaml = /\.ya?ml$|rc$/.test(path) && !text.trimStart().startsWith('{');
  const document = isYaml ? yamlDocument(text) : undefined;
  return document?.errors.length === 0 ? JSON.stringify(document.contents) : text;
}

function requiredScope(config: string, subjects: string[]): string | undefined {
  if (!ruleIn(config, 'scope-empty', 'never')) return undefined;
  const allowed = ruleIn(config, 'scope-enum', 'always') ?? [];
  const used = subjects.flatMap((subject) => CONVENTIONAL_SUBJECT.exec(subject)?.[2]?.slice(1, -1) ?? []);
  const commonest = [...countsOf(used)].sort(([, a], [, b]) => b - a).map(([scope]) => scope);
  return commonest.find((scope) => allowed.length === 0 || allowed.includes(scope)) ?? allowed[0] ?? 'epic';
}

/** Nothing unless a linter or a release tool asks for Conventional Commits, or most recent commits are such. */
export async function commitStyleAt(git: Git, commit: string): Promise<CommitStyle | undefined> {
  const tree = Tree.of(git, commit);
  const configs = (await tree.paths()).filter((path) => LINTER_CONFIG.test(path));
  const subjects = await recentSubjects(git, commit);
  const conventional = subjects.filter((subject) => CONVENTIONAL_SUBJECT.test(subject));
  const isInUse =
    configs.length > 0 ||
    conventional.length >= Math.max(LEAST_COMMITS, subjects.length * LEAST_SHARE) ||
    (await setUpLines(tree, OTHER_SET_UP)).some((line) => LINTER_LINE.test(line)) ||
    (await releaseToolOf(tree))?.reads === 'commits';
  if (!isInUse) return undefined;

  const texts = await tree.read([...configs, 'package.json']);
  const config = [...texts].map(([path, text]) => asJson(path, text)).join('\n');
  const cases = ruleIn(config, 'subject-case', 'always') ?? [];
  const defaultLength = config.includes('config-angular') ? 72 : MAX_LENGTH;
  return {
    types:
      ruleIn(config, 'type-enum', 'always') ??
      (config.includes('config-angular') ? ['build', 'docs', 'feat', 'fix'] : []),
    scope: requiredScope(config, conventional),
    startsWithCapital: cases.includes('sentence-case') && !cases.includes('lower-case'),
    maxLength: Number(ruleIn(config, 'header-max-length', 'always')?.[0]) || defaultLength,
  };
}

/** A message without a type is housekeeping. */
export function styled(style: CommitStyle | undefined, message: Message): Message {
  return { ...message, subject: inStyle(style, message.type ?? 'chore', message.subject) };
}

/** The message in the style that the repository has at a commit. */
export async function styledAt(git: Git, commit: string, message: Message): Promise<Message> {
  return styled(await commitStyleAt(git, commit), message);
}
