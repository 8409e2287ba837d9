import type { Tree } from '../../../systems/git/tree.js';

/** A tool that chooses the version and makes the tag, so that Epicline must do neither. */
export interface ReleaseTool {
  name: string;
  /** What it learns the size of a release from. */
  reads: 'changesets' | 'commits';
  /** A file that only this tool uses. */
  file?: RegExp;
  /** A line that sets it up, in a workflow or in a manifest at the root. */
  line?: RegExp;
}

const RELEASE_TOOLS: ReleaseTool[] = [
  {
    name: 'changesets',
    reads: 'changesets',
    file: /^\.changeset\/config\.json$/,
    line: /uses:\s*["']?changesets\/action/,
  },
  {
    name: 'release-please',
    reads: 'commits',
    file: /^(?:\.github\/)?(?:release-please-config\.json|\.release-please-manifest\.json|release-please\.ya?ml)$/,
    line: /release-please-action|\brelease-please(?:@\S+)? (?:release-pr|github-release)/,
  },
  {
    name: 'semantic-release',
    reads: 'commits',
    file: /^(?:\.config\/)?(?:\.releaserc(?:\.\w+)?|release\.config\.[cm]?[jt]s)$/,
    line: /(?<!0\.0\.0-)\bsemantic-release(?:-action)?(?:["'@\s]|$)|^\[tool\.semantic_release/,
  },
  { name: 'release-plz', reads: 'commits', file: /^\.?release-plz\.toml$/, line: /uses:.*release-plz/ },
  { name: 'commitizen', reads: 'commits', line: /uses:.*commitizen-action/ },
  { name: 'github-tag-action', reads: 'commits', line: /uses:.*\/github-tag-action/ },
];

export const isWorkflow = (path: string): boolean => /^\.github\/workflows\/[^/]+\.ya?ml$/.test(path);

/** The lines of the workflows and of some other files, without comments. */
export async function setUpLines(tree: Tree, others: string[]): Promise<string[]> {
  const texts = await tree.read([...(await tree.paths()).filter(isWorkflow), ...others]);
  return [...texts.values()]
    .flatMap((text) => text.split('\n'))
    .map((line) => line.replace(/(?:^|\s)#.*/, ''));
}

export async function releaseToolOf(tree: Tree): Promise<ReleaseTool | undefined> {
  const paths = await tree.paths();
  const configured = RELEASE_TOOLS.find(({ file }) => paths.some((path) => file?.test(path)));
  if (configured) return configured;
  const lines = await setUpLines(tree, ['package.json', 'pyproject.toml']);
  return RELEASE_TOOLS.find(({ line }) => lines.some((each) => line?.test(each)));
}

export const changesetPath = (epic: number): string => `.changeset/epic-${epic}.md`;
