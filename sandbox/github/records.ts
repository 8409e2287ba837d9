// What the simulated GitHub stores. `views.ts` turns these into the JSON that its API gives.
import type { Workflow } from '../runner/workflow.js';
import type { Caller, Permissions, User } from './accounts.js';

export interface Authored {
  id: number;
  user: User;
  createdAt: string;
  updatedAt?: string;
}

export interface Label {
  id: number;
  name: string;
  color: string;
  description: string | null;
}

export interface Milestone extends Authored {
  number: number;
  title: string;
}

export interface Issue extends Authored {
  number: number;
  title: string;
  body: string | null;
  state: string;
  stateReason: string | null;
  closedAt: string | null;
  editedAt?: string;
  locked?: boolean;
  /** Set by `removeIssue`. Its number stays taken. */
  gone?: 'deleted' | 'transferred';
  labels: Label[];
  assignees?: User[];
  milestone?: Milestone;
  parent?: Issue;
  /** Sorts the sub-issues of one parent. */
  rank: number;
  blockers: Issue[];
  /** When its title changed. */
  renames: string[];
  pull?: Pull;
}

/** What a pull request has beyond an issue. `base` and `head` are commits. */
export interface Pull {
  baseRef: string;
  base: string;
  headRef: string;
  headOwner: string;
  head: string;
  draft?: boolean;
  reviews: Review[];
  mergeCommit?: string;
  /** The commit that a merge is about to push. A squash or a rebase does not hold the head. */
  mergingAs?: string;
  queued?: { head: string; sha: string; ref: string };
}

export interface PullIssue extends Issue {
  pull: Pull;
}

export interface Comment extends Authored {
  issue: Issue;
  body: string;
}

export interface Review extends Authored {
  state: string;
  body: string;
  commit: string;
  comments: ReviewComment[];
}

export interface LineComment {
  path: string;
  line: number;
  start_line?: number;
  side?: string;
  body: string;
  replyTo?: number;
}

export interface ReviewComment extends Authored, LineComment {
  commit: string;
  review: number;
  resolved?: boolean;
}

export interface Status extends Authored {
  sha: string;
  state: string;
  context: string;
  description?: string | null;
  target_url?: string | null;
}

export interface Release extends Authored {
  tag: string;
  target: string;
  name?: string | null;
  body?: string | null;
  prerelease?: boolean;
}

export interface ProjectItem {
  id: string;
  issue: Issue;
  archived?: boolean;
  option?: { id: string; name: string };
}

export interface Project {
  id: string;
  number: number;
  title: string;
  field: { id: string; options: { id: string; name: string }[] };
  items: ProjectItem[];
}

/** A ruleset's rule, as GitHub gives it. It holds for the default branch or, with `everywhere`, for all. */
export interface Rule {
  type: string;
  everywhere?: boolean;
  parameters: {
    required_status_checks?: { context: string }[];
    strict_required_status_checks_policy?: boolean;
    required_approving_review_count?: number;
    allowed_merge_methods?: string[];
    operator?: string;
    pattern?: string;
    negate?: boolean;
  };
}

export interface TagRuleset {
  name: string;
  enforcement: string;
  conditions: { ref_name: { include: string[]; exclude: string[] } };
  rules: Rule[];
}

/** A classic branch protection rule, with the switches that are on under their GraphQL names. */
export interface BranchProtection {
  pattern: string;
  switches: string[];
}

export interface Settings {
  rateLimits: boolean;
  listLagSeconds: number;
  secondsPerWrite: number;
  protectDefaultBranch: boolean;
  actionsMayOpenPulls: boolean;
  secretNames: string[];
  /** Creates an issue without the parent that was asked for, as a server that does not know the field would. */
  ignoresParent?: boolean;
  /** The merge methods that the repository allows. By default, all. */
  mergeMethods?: string[];
  rules?: Rule[];
  /** The logins that may skip the rules. */
  bypass?: string[];
  appPermissions?: Permissions;
  tagRulesets?: TagRuleset[];
  branchProtections?: BranchProtection[];
  shaPinningRequired?: boolean;
  /** By default, all. */
  allowedActions?: 'local_only' | { github_owned_allowed?: boolean; patterns_allowed?: string[] };
  /** The tag at which workflows call Epicline is an annotated one. */
  suiteTagIsAnnotated?: boolean;
  /** `subIssuesSummary` has counted no sub-issue yet. */
  staleSubIssueCounts?: boolean;
  /** A GraphQL request is cut off after this many updates. GitHub publishes no number. */
  updatesPerRequest?: number;
}

/** A webhook's body. Only the fields that the sandbox itself reads are named. */
export interface Payload {
  [field: string]: unknown;
  action?: string;
  workflow?: string;
  inputs?: Record<string, string>;
  comment?: { body: string };
  workflow_run?: { name: string };
  pull_request?: { head: { sha: string; ref: string; repo: { fork: boolean } } };
}

/** Something that could start a workflow, which would run on `sha` and `ref`. */
export interface HubEvent {
  name: string;
  caller: Caller;
  payload: Payload;
  sha: string;
  ref: string;
}

export interface Annotation {
  level: string;
  message: string;
  file?: string;
  line?: string;
}

/** A job that was skipped has only the required fields. */
export interface JobRecord {
  id: number;
  name: string;
  createdAt: string;
  result?: string;
  permissions?: Permissions;
  summaries?: string[];
  log?: string;
  cancel?(): void;
  kill?(): void;
}

export interface JobResult {
  result: string;
  outputs: Record<string, string>;
}

export interface Run {
  id: number;
  workflow: Workflow;
  event: HubEvent;
  title: string;
  createdAt: string;
  attempt: number;
  jobs: JobRecord[];
  artifacts: { id: string; name: string; folder: string }[];
  /** How each job ended, by name. A rerun keeps those that succeeded. */
  results: Map<string, JobResult>;
  status?: string;
  conclusion?: string | null;
  cancelled?: boolean;
  /** Why it could not start. */
  error?: string;
}
