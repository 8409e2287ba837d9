// `SEEDS=FIRST-LAST` runs other seeds than the usual 200.
import { availableParallelism } from 'node:os';
import pLimit from 'p-limit';
import { runWithFaults } from '../faults/run.js';

const [first, last = first] = (process.env.SEEDS ?? '1-200').split('-').map(Number);

export default async function faults() {
  const seeds = Array.from({ length: last - first + 1 }, (_, index) => first + index);
  const runs = await pLimit(availableParallelism()).map(seeds, async (seed) => {
    const run = await runWithFaults(seed).catch((error) => ({
      struck: [],
      halts: [],
      problems: [String(error)],
    }));
    console.error(`Seed ${seed}: ${run.ending}, ${run.struck.length} faults. ${run.problems.join('; ')}`);
    for (const { reason_code, message } of run.halts) console.error(`  ${reason_code}: ${message}`);
    if (run.halts.length + run.problems.length > 0) console.error(`  Faults: ${run.struck.join(', ')}`);
    return run;
  });
  const bad = runs.filter(({ problems }) => problems.length > 0).length;
  const endings = [...new Set(runs.map(({ ending }) => ending))];
  return [
    {
      measure: `Faults struck in ${runs.length} seeded runs`,
      value: runs.flatMap(({ struck }) => struck).length,
    },
    ...endings.map((ending) => ({
      measure: `Ended in ${ending}`,
      value: runs.filter((run) => run.ending === ending).length,
    })),
    {
      measure: 'Ended in silence, a crash, lost work or a duplicate',
      value: bad,
      target: '0',
      ok: bad === 0,
    },
  ];
}
