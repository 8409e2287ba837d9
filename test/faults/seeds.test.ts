import { runWithFaults } from './run.js';

test.concurrent.each([1, 2, 3])(
  'under the faults of seed %i, an Epic ends in one release or in an explained halt',
  async (seed) => {
    const { struck, problems } = await runWithFaults(seed);
    expect(problems).toEqual([]);
    expect(struck.length).toBeGreaterThan(3);
  },
);
