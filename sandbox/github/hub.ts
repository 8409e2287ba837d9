import { EventEmitter } from 'node:events';
import type { Suite } from '../suite.js';
import { Caller, type Permissions, type User } from './accounts.js';
import { found } from './errors.js';
import { followPush } from './pulls.js';
import type {
  Comment,
  HubEvent,
  Issue,
  Label,
  Milestone,
  Payload,
  Project,
  Release,
  Run,
  Settings,
  Status,
} from './records.js';
import { Repository } from './repository.js';

/** The state of one repository on the simulated GitHub. It emits `event` for whatever could start a workflow. */
export class Hub extends EventEmitter {
  owner = 'example';
  name = 'sample';
  fullName = 'example/sample';
  defaultBranch = 'main';
  /** The repository that hosts Epicline. */
  suite?: Suite;
  /** Set once the server listens. */
  url = '';

  /** Issues and pull requests, which share their numbers. A pull request has a `pull` part. */
  issues: Issue[] = [];
  comments: Comment[] = [];
  labels: Label[] = [];
  milestones: Milestone[] = [];
  statuses: Status[] = [];
  releases: Release[] = [];
  projects: Project[] = [];
  runs: Run[] = [];
  /** What is served without a token, by path and query: a file, or the address that it redirects to. */
  downloads = new Map<string, Buffer | URL>();
  /** By path. */
  disabledWorkflows = new Map<string, 'disabled_manually' | 'disabled_inactivity'>();
  refs = new Map<string, string>();
  forcePushes: string[] = [];
  /** What the dependency graph says of each `name@version`. Without it, the graph is off. */
  packages?: Record<string, object>;
  readonly repository: Repository;
  /** What the sandbox was asked for and does not implement. Any entry fails the test. */
  problems: string[] = [];

  #callers = new Map<string, Caller>();
  // Real ids no longer fit 32 bits, and must never be mistaken for issue numbers.
  #lastId = 5_000_000_000;
  #clockOffset = 0;
  #stoppedAt?: number;
  readonly createdAt = this.now();
  /** When a commit was last pushed, or a workflow enabled. */
  lastActive = this.time;

  constructor(
    folder: string,
    readonly settings: Settings,
  ) {
    super();
    this.repository = new Repository(folder);
  }

  nextId() {
    return ++this.#lastId;
  }

  get time() {
    return (this.#stoppedAt ?? Date.now()) + this.#clockOffset;
  }

  /** From now on only `pass` moves the time, so that the machine's speed has no say. */
  stopClock() {
    this.#stoppedAt = Math.ceil(Date.now() / 1000) * 1000;
  }

  now() {
    return new Date(this.time).toISOString().replace(/\.\d+Z$/, 'Z');
  }

  pass(seconds: number) {
    this.#clockOffset += seconds * 1000;
  }

  /** Lists miss what is new, where a read by number does not. */
  isListed({ createdAt, gone }: Pick<Issue, 'createdAt' | 'gone'>) {
    return !gone && this.time - Date.parse(createdAt) >= this.settings.listLagSeconds * 1000;
  }

  signIn(user: User, permissions?: Permissions, job?: Caller['job']) {
    const caller = new Caller(user, permissions, job);
    this.#callers.set(caller.token, caller);
    return caller;
  }

  signOut(caller: Caller) {
    this.#callers.delete(caller.token);
  }

  callerOf(token: string) {
    return this.#callers.get(token);
  }

  issue(number: number | string) {
    return found(this.issues[Number(number) - 1]);
  }

  childrenOf(issue: Issue) {
    return this.issues.filter(({ parent }) => parent === issue).sort((a, b) => a.rank - b.rank);
  }

  /** The issues that this one blocks. */
  blockedBy(issue: Issue) {
    return this.issues.filter(({ blockers }) => blockers.includes(issue));
  }

  commentsOn(issue: Issue) {
    return this.comments.filter((comment) => comment.issue === issue);
  }

  branch(name: string) {
    return this.refs.get(`refs/heads/${name}`);
  }

  /** The head of a branch that must exist. */
  headOf(name: string) {
    return found(this.branch(name));
  }

  /** The latest status of each context. */
  statusesOf(sha: string) {
    const latest = new Map(
      this.statuses
        .filter((status) => status.sha === sha)
        .map((status) => [status.context.toLowerCase(), status]),
    );
    return [...latest.values()];
  }

  /** `where` gives the commit and ref that a workflow would run on, if not the default branch's. */
  announce(
    name: string,
    caller: Caller,
    payload: Payload,
    where: Partial<Pick<HubEvent, 'sha' | 'ref'>> = {},
  ) {
    this.emit('event', {
      name,
      caller,
      payload,
      sha: this.branch(this.defaultBranch),
      ref: `refs/heads/${this.defaultBranch}`,
      ...where,
    });
  }

  setRef(ref: string, commit: string, caller: Caller) {
    this.repository.git(['update-ref', ref, commit]);
    this.noticePush(caller);
  }

  /** Catches up with whatever has changed in the bare repository. */
  noticePush(caller: Caller) {
    const before = this.refs;
    this.refs = this.repository.readRefs();
    for (const ref of new Set([...before.keys(), ...this.refs.keys()])) {
      const [old, after] = [before.get(ref), this.refs.get(ref)];
      if (old === after || !ref.startsWith('refs/heads/')) continue;
      if (old && after && !this.repository.isAncestor(old, after)) this.forcePushes.push(ref);
      this.lastActive = this.time;
      this.emit('push', { ref, before: old, after, caller });
      followPush(this, ref.slice('refs/heads/'.length), caller);
      if (after)
        this.announce('push', caller, { ref, before: old ?? '0'.repeat(40), after }, { sha: after, ref });
    }
  }
}
