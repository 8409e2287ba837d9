import { readFileSync } from 'node:fs';
import { Sandbox } from '../../sandbox/index.js';

test('a release moves its major tag, unless a later version has it', async () => {
  const sandbox = await Sandbox.start();
  try {
    const { hub, maintainer } = sandbox;
    const path = '.github/workflows/release.yml';
    const release = async (tag_name) => {
      const commit = maintainer.push('main', { [path]: readFileSync(path), VERSION: tag_name });
      if (tag_name === 'v1.10.0') {
        hub.repository.git(['tag', '--annotate', '--message', 'Annotated', tag_name, commit]);
        hub.noticePush(maintainer.caller);
      }
      await maintainer.request('POST /releases', { tag_name });
      await sandbox.settle();
      return commit;
    };
    await release('v1.9.0');
    const newest = await release('v1.10.0');
    await release('v1.9.1');
    await release('nightly');
    expect([...hub.refs].filter(([ref]) => /tags\/v\d+$/.test(ref))).toEqual([['refs/tags/v1', newest]]);
    expect(hub.refs.get('refs/tags/v1.10.0')).toBe(newest);
    expect(sandbox.jobs.map(({ result }) => result)).toEqual(['success', 'success', 'success', 'failure']);
  } finally {
    await sandbox.close();
  }
});
