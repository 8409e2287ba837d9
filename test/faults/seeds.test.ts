import { runWithFaults } from './run.js';

test('under seeded faults, an Epic of two Stories ends in one release or in an explained halt', async () => {
  const { struck, problems } = await runWithFaults(2);
  expect(problems).toEqual([]);
  expect(struck.length).toBeGreaterThan(3);
});

test('so does a plain issue, and its seed gives the same faults and the same jobs again', async () => {
  const [first, second] = await Promise.all([runWithFaults(3), runWithFaults(3)]);
  expect(first.problems).toEqual([]);
  expect(first.struck.length).toBeGreaterThan(3);
  expect([second.struck, second.jobs]).toEqual([first.struck, first.jobs]);
});
