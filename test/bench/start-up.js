// An action's start-up is the time until it has loaded its code and refused its input. The median of several runs counts.
import { spawnSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { NODE, PROJECT } from '../../sandbox/project.js';

const RUNS = 25;
/** Without a token, and with these, no action gets as far as GitHub or a registry. */
const env = { INPUT_AGENT: 'none', 'INPUT_INITIATIVE-STORE': 'absent' };

/** The commands take turns, so that a slow spell of the machine falls on all alike. */
function medians(commands) {
  const times = commands.map(() => []);
  for (let run = 0; run < RUNS; run++) {
    for (const [index, args] of commands.entries()) {
      const started = performance.now();
      spawnSync(NODE, args, { env, cwd: PROJECT });
      times[index].push(performance.now() - started);
    }
  }
  return times.map((each) => each.sort((a, b) => a - b)[RUNS >> 1]);
}

export default function startUp() {
  const names = readdirSync(join(PROJECT, 'actions'));
  const [bare, ...times] = medians([['-e', '0'], ...names.map((name) => [`actions/${name}/index.js`])]);
  const [slowest] = names
    .map((name, index) => ({ name, time: times[index] }))
    .sort((a, b) => b.time - a.time);
  const dist = join(PROJECT, 'dist');
  const megabytes = readdirSync(dist).reduce((sum, name) => sum + statSync(join(dist, name)).size, 0) / 1e6;
  const ratio = slowest.time / bare;
  return [
    {
      measure: `The slowest action (\`${slowest.name}\`, ${Math.round(slowest.time)} ms) against \`node -e 0\``,
      value: ratio.toFixed(1),
      target: '≤ 10',
      ok: ratio <= 10,
    },
    { measure: '`dist/` in MB', value: megabytes.toFixed(2), target: '≤ 8', ok: megabytes <= 8 },
  ];
}
