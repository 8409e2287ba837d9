import type { Caller } from './github/accounts.js';
import type { Hub } from './github/hub.js';
import type { IssueText } from './github/issues.js';
import type { Files } from './github/repository.js';

/** Someone who uses the simulated GitHub through its REST API. */
export class Client {
  readonly token: string;

  constructor(
    readonly hub: Hub,
    readonly caller: Caller,
  ) {
    this.token = caller.token;
  }

  /** `route` is such as `POST /issues`, relative to the repository. A refusal throws, with its `status`. */
  async request(route: string, body?: object): Promise<unknown> {
    const [method, path] = route.split(' ');
    const url = `${this.hub.url}/api/v3/repos/${this.hub.fullName}${path}`;
    const response = await fetch(url, {
      method,
      headers: { authorization: `token ${this.token}` },
      body: body && JSON.stringify(body),
    });
    const text = await response.text();
    if (!response.ok)
      throw Object.assign(new Error(`${route}: ${response.status} ${text}`), { status: response.status });
    return text ? JSON.parse(text) : undefined;
  }

  async openIssue(issue: IssueText) {
    const opened = (await this.request('POST /issues', issue)) as { number: number };
    return opened.number;
  }

  comment(number: number, body: string) {
    return this.request(`POST /issues/${number}/comments`, { body });
  }

  edit(number: number, change: object) {
    return this.request(`PATCH /issues/${number}`, change);
  }

  merge(number: number, merge_method = 'merge') {
    return this.request(`PUT /pulls/${number}/merge`, { merge_method });
  }

  /** Commits straight to a branch, which starts from the default branch if it is new. Branch rules do not apply. */
  push(branch: string, files: Files, message = 'Change files') {
    const { hub } = this;
    const commit = hub.repository.commitFiles(
      hub.branch(branch) ?? hub.branch(hub.defaultBranch),
      files,
      message,
    );
    hub.setRef(`refs/heads/${branch}`, commit, this.caller);
    return commit;
  }
}
