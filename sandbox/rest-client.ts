import type { IssueText } from './github/issues.js';

/** A request that GitHub turned down. */
export class Refused extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

/** Someone who uses one repository through GitHub's REST API, simulated or real. */
export class RestClient {
  /** `repositoryUrl` is a function, because a sandbox has no address until it listens. */
  constructor(
    readonly token: string,
    private readonly repositoryUrl: () => string,
  ) {}

  /** `route` is such as `POST /issues`, relative to the repository. */
  async request<Answer = unknown>(route: string, body?: object): Promise<Answer> {
    const [method, path] = route.split(' ');
    const response = await fetch(this.repositoryUrl() + path, {
      method,
      headers: { authorization: `token ${this.token}` },
      body: body && JSON.stringify(body),
    });
    const text = await response.text();
    if (!response.ok) throw new Refused(response.status, `${route}: ${response.status} ${text}`);
    return (text ? JSON.parse(text) : undefined) as Answer;
  }

  async openIssue(issue: IssueText) {
    return (await this.request<{ number: number }>('POST /issues', issue)).number;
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
}
