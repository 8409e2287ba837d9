// What only the shipped YAML can show: that a command is answered once, and that a dead run is not silent.
import { UNDECIDED } from '../../../sandbox/sample/quiet/investigate.js';
import { startWorld } from '../../e2e/world.js';

async function openBug(options) {
  const world = await startWorld(options);
  return {
    world,
    bug: await world.outsider.openIssue({ title: 'Wrong total', body: 'Three count as two.' }),
  };
}

test('a doubled command on a bug outside every Epic gives one case file, from an agent that cannot write', async () => {
  const turns = [
    {
      role: 'investigator',
      when: ['Since when?\nat total.js:2'],
      answer: { ...UNDECIDED, conclusion: 'Always' },
    },
  ];
  const { world, bug } = await openBug({ turns });
  world.runner.deliveries = ({ name }) => (name === 'issue_comment' ? 2 : 1);
  await world.command('/sprint-investigate Since when?\nat total.js:2', bug);
  await world.sweep();

  expect(world.comments(bug).slice(1)).toEqual([
    expect.stringContaining('Investigating.'),
    expect.stringContaining('### Conclusion\n\nAlways'),
  ]);
  const [work, ...more] = world.jobsNamed('investigate');
  expect([
    Object.values(work.permissions).includes('write'),
    more,
    world.jobsNamed('publish-case').length,
  ]).toEqual([false, [], 1]);
});

test('a run that dies is reported once: by its publisher, or by the sweep if that died too', async () => {
  const { world, bug } = await openBug();
  let doomed = /\/ investigate$/;
  world.runner.on('job-started', (job) => doomed?.test(job.name) && job.kill());
  await world.command('/sprint-investigate', bug);
  expect(world.marked('case-halt', bug)).toEqual([expect.stringContaining('ended without a result')]);

  doomed = /\/ (investigate|publish-case)$/;
  await world.command('/sprint-investigate', bug);
  expect(world.marked('case-halt', bug)).toHaveLength(1);
  doomed = undefined;
  await world.sweep();
  await world.sweep();
  expect([
    world.marked('case-halt', bug).length,
    world.jobsNamed('investigate').length,
    world.jobsNamed('publish-case').length,
  ]).toEqual([2, 2, 3]);
});
