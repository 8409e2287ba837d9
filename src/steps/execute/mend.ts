import type { Halt } from '../../domain/halt.js';
import { totalUsage, type Usage } from '../../domain/usage.js';
import type { Git } from '../../systems/git/git.js';
import { configAt } from '../runtime/trusted-config.js';
import type { Brief, BuildRequest, Objection, Rework } from './build-request.js';
import { engineerContextAt, runBuild, type JobSettings } from './task-loop/loop.js';

export interface MendRequest {
  git: Git;
  /** The commit that the config, the prompts and the checks come from. */
  trusted: string;
  base: string;
  head: string;
  findings: Objection[];
  /** What maintainers asked for with `/sprint-fix`. */
  requests: Rework['requests'];
  steering: Pick<Brief, 'remarks' | 'guidance' | 'failureLogs' | 'images'>;
  /** What the change is, such as a pull request's title and text. */
  subject?: string;
}

export interface Mended {
  head: string;
  /** The new commit. Pass it through `vetCommits` before any push. */
  bundle: Uint8Array | undefined;
  usage: Usage;
  halt?: Halt;
}

/** Has the agent mend findings on any commit, with the same loop that builds a Story. */
export async function mendBranch(jobSettings: JobSettings, request: MendRequest): Promise<Mended> {
  const { git, trusted, base, head: start, findings, requests, steering, subject } = request;
  const engineerContext = await engineerContextAt(git, trusted, await configAt(git, trusted));
  const buildRequest: BuildRequest = {
    key: 'this branch',
    base,
    start,
    trailers: {},
    brief: {
      story: subject ? { heading: 'The change', text: subject } : undefined,
      criteria: [],
      documents: [],
      ...steering,
    },
    rework: { source: findings.length > 0 ? 'review' : 'a maintainer', findings, requests },
    tasks: [],
    spent: { story: totalUsage([]), epic: totalUsage([]) },
  };
  const { head, bundle, journal, halt } = await runBuild(jobSettings, git, engineerContext, buildRequest);
  return { head, bundle, usage: totalUsage(journal.usage), halt };
}
