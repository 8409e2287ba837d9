// The recording was made by the first release, with the caller workflow that it wrote. Never edit it.
import { actAsMaintainer } from '../../sandbox/demo/maintainer.js';
import { Sandbox } from '../../sandbox/index.js';
import { QUIET_TURNS, taskTurn } from '../../sandbox/sample/turns.js';
import { restoreRecording } from './recording.js';

test('an Epic that the first release left half-finished is finished by this one, with nothing done twice', async () => {
  const sandbox = await Sandbox.start({ machine: { reuseNode: true } });
  try {
    const { hub, maintainer } = sandbox;
    restoreRecording(sandbox, 'format-1');
    const before = (await sandbox.cli(['status', '--epic', '1', '--json'])).json;
    expect(before.stories.map(({ stage, tasks_built }) => `${stage} ${tasks_built}`)).toEqual([
      'done 1',
      'verifying 1',
      'halted 1',
    ]);

    // The model now knows only the one Task that is left. Its approval is the recorded one.
    const turns = [taskTurn('halted-2', { 'halted-2.txt': 'done' }), ...QUIET_TURNS];
    for (const branch of ['main', 'story/epic-1/halted'])
      maintainer.push(branch, { '.github/epicline/script.json': JSON.stringify(turns) });
    await maintainer.comment(before.stories[2].number, '/sprint-resume');
    const said = [];
    expect(await actAsMaintainer(sandbox, { number: 1 }, (text) => said.push(text))).toMatchObject({
      stage: 'released',
      version: '0.4.0',
    });
    expect(said.join()).not.toContain('approve');

    const subjects = hub.repository.git(['log', '--no-merges', '--format=%s', 'v0.4.0']).split('\n');
    expect(subjects.filter((subject) => subject.startsWith('Task')).sort()).toEqual(
      ['halted-1', 'halted-2', 'merged-1', 'unverified-1'].map((key) => `Task ${key}`),
    );
    expect(hub.issues.filter(({ pull }) => !pull).map(({ state }) => state)).toEqual(
      Array(11).fill('closed'),
    );
  } finally {
    await sandbox.close();
  }
});
