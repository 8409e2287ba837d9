/** Someone who uses the simulated GitHub through its REST API. */
export class Client {
  constructor(hub, caller) {
    Object.assign(this, { hub, caller, token: caller.token });
  }

  /** `route` is such as `POST /issues`, relative to the repository. A refusal throws, with its `status`. */
  async request(route, body) {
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

  async openIssue(issue) {
    return (await this.request('POST /issues', issue)).number;
  }

  comment(number, body) {
    return this.request(`POST /issues/${number}/comments`, { body });
  }

  edit(number, change) {
    return this.request(`PATCH /issues/${number}`, change);
  }

  merge(number, merge_method = 'merge') {
    return this.request(`PUT /pulls/${number}/merge`, { merge_method });
  }

  /** Commits straight to a branch, which starts from the default branch if it is new. Branch rules do not apply. */
  push(branch, files, message = 'Change files') {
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
