import type { Caller } from './github/accounts.js';
import type { Hub } from './github/hub.js';
import type { Files } from './github/repository.js';
import { RestClient } from './rest-client.js';

/** Someone who uses the simulated GitHub. */
export class Client extends RestClient {
  constructor(
    readonly hub: Hub,
    readonly caller: Caller,
  ) {
    super(caller.token, () => `${hub.url}/api/v3/repos/${hub.fullName}`);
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
