import { code } from '../../../base/markdown/escape.js';
import type { Config } from '../../../domain/config/config.js';
import { HaltError } from '../../../domain/halt.js';
import { bumped, tagFor } from '../../../domain/version.js';
import type { Git } from '../../../systems/git/git.js';
import { Tree } from '../../../systems/git/tree.js';
import { filesAt } from '../files.js';
import { publishingAdvice, publishingWorkflows, startableWorkflow } from './publishing.js';
import { filesWithVersion, readScheme, unknownScheme } from './scheme.js';
import { localTags, newestFirst } from './tags.js';

export interface ReleaseWarning {
  /** `scheme`: closing an Epic would halt. `publishing`: a workflow would not start, unless Epicline has an App. */
  topic: 'scheme' | 'publishing' | 'files';
  message: string;
  mend: string;
}

export interface ReleaseReport {
  /** What a minor release would be, as `epicline detect` prints it. */
  release: {
    /** The tool that releases in Epicline's place. */
    tool: string | null;
    current: string | null;
    next_tag: string | null;
    files: string[];
    changelog: string | null;
  };
  /** The value for `close.publish-workflow`, where publishing waits for a workflow that Epicline can start. */
  publishWorkflow: string | undefined;
  warnings: ReleaseWarning[];
}

const NO_RELEASE = { tool: null, current: null, next_tag: null, files: [], changelog: null };

function stoppedBy({ message, mend }: HaltError): ReleaseReport {
  return { release: NO_RELEASE, publishWorkflow: undefined, warnings: [{ topic: 'scheme', message, mend }] };
}

async function report(
  git: Git,
  commit: string,
  close: Config['close'],
  tags: Map<string, string>,
): Promise<ReleaseReport> {
  const scheme = await readScheme(git, commit, close, await newestFirst(git, commit, tags));
  const { tool, doubt, current = '0.0.0' } = scheme;
  const found = { ...NO_RELEASE, tool: tool?.name ?? null, current: doubt ? null : (scheme.current ?? null) };
  if (tool || close.bump === 'none') return { release: found, publishWorkflow: undefined, warnings: [] };
  if (doubt) throw unknownScheme(doubt);

  const version = bumped(current, 'minor', scheme.isShort);
  const tag = tagFor(scheme.tagForm, version);
  const old = [current, ...scheme.releases.slice(0, 1).map((release) => release.version)];
  const files = await filesWithVersion(scheme, await filesAt(git, commit), version, old);
  const workflows = await publishingWorkflows(Tree.of(git, commit), tag);

  const warnings = workflows
    .filter(({ file }) => file !== close['publish-workflow'])
    .map((workflow): ReleaseWarning => ({ topic: 'publishing', ...publishingAdvice(workflow, tag) }));
  if (scheme.pinned.length > 0) {
    warnings.push({
      topic: 'files',
      message: `A release does not bump ${scheme.pinned.map(code).join(', ')}, because other packages here ask for those by number.`,
      mend: 'Ask for them as `*` or `workspace:*`, or bump them yourself on the release pull request.',
    });
  }
  return {
    release: {
      ...found,
      next_tag: tag,
      files: [...files.keys()].sort(),
      changelog: scheme.changelog ?? null,
    },
    publishWorkflow: startableWorkflow(workflows),
    warnings,
  };
}

/** How the repository releases at a commit, from git objects alone. `tags` are the clone's, unless they are given. */
export async function detectRelease(
  git: Git,
  commit: string,
  config: Config,
  tags?: Map<string, string>,
): Promise<ReleaseReport> {
  try {
    return await report(git, commit, config.close, tags ?? (await localTags(git)));
  } catch (error) {
    if (error instanceof HaltError) return stoppedBy(error);
    throw error;
  }
}
