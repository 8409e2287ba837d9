import { keysDigest, lineage, shapeOf, withDescendants } from '../../../src/domain/tickets/ticket.js';
import { loadSnapshot, loadSnapshotFor } from '../../../src/systems/github/snapshot/snapshot.js';
import { planOf, startWorld, story } from '../../e2e/world.js';

test("a Story's gate reads that Story in one query, and the whole Epic where a key depends on the rest", async () => {
  const world = await (
    await startWorld({ workflows: false, plan: planOf(story('a'), story('b')) })
  ).planned();
  const { github } = await world.context({ as: world.bot });
  const { number, id } = world.titled('Story b');
  const read = async () => {
    const keys = keysDigest(lineage((await loadSnapshot(github, 1)).epic, number).at(-1));
    const before = world.server.calls.length;
    const { epic } = await loadSnapshotFor(github, { epic: 1, ticket: number, keys });
    return [world.server.calls.length - before, withDescendants(epic).map(({ key }) => key)];
  };
  expect(await read()).toEqual([1, ['issue-1', 'prd', 'tech-spec', 'feature', 'b', 'b-1']]);

  const { title, body } = world.titled('Task a-1');
  const copy = await world.maintainer.openIssue({ title, body, parent_issue_id: id });
  expect((await read())[1].slice(-5)).toEqual(['a', 'a-1', 'b', 'b-1', `issue-${copy}`]);
});

test('an Epic of a known shape is read in one query, and whole even if it has grown', async () => {
  const world = await (await startWorld({ workflows: false })).planned();
  const { github } = await world.context({ as: world.bot });
  const { epic } = await loadSnapshot(github, 1);
  const attempt = { epic: 1, ticket: 1, shape: shapeOf(epic) };
  const before = world.server.calls.length;
  expect((await loadSnapshotFor(github, attempt)).epic).toEqual(epic);
  expect(world.server.calls).toHaveLength(before + 1);

  const parent_issue_id = world.titled('Story a').id;
  const added = await world.maintainer.openIssue({ title: 'More', labels: ['type::task'], parent_issue_id });
  expect(withDescendants((await loadSnapshotFor(github, attempt)).epic).at(-1).number).toBe(added);
});
